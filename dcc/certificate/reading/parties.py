"""Who and what a certificate names: contacts, signatories, software, identifications and linked certificates."""

from __future__ import annotations

from functools import cached_property

from dcc.certificate.reading.nodes import Node, Words


class Contact(Node):
    """A laboratory, a customer, a manufacturer or a person."""

    @cached_property
    def name(self) -> Words:
        return Words.of(self.children("name") or [self.element])  # a person is a plain string in 2.1.0

    @property
    def email(self) -> str:
        return self.string("eMail")

    @property
    def phone(self) -> str:
        return self.string("phone")

    @property
    def city(self) -> str:
        return self.string("location", "city")

    @property
    def country(self) -> str:
        return self.string("location", "countryCode")


class Signatory(Node):
    @cached_property
    def name(self) -> Words:
        person = self.view(Contact, "person")
        return person.name if person else Words()

    @property
    def role(self) -> str:
        return self.string("role")

    @property
    def main(self) -> bool:
        return bool(self.flag("mainSigner"))


class Software(Node):
    @property
    def release(self) -> str:
        return self.string("release")


class Identification(Node):
    @cached_property
    def name(self) -> Words:
        return Words.of(self.children("name") or self.children("description"))  # the latter before 3.0.0

    @property
    def issuer(self) -> str:
        return self.string("issuer")

    @property
    def value(self) -> str:
        return self.string("value")


class Link(Node):
    """A reference to another certificate, with its hash."""

    @cached_property
    def name(self) -> Words:
        return Words.of(self.children("referral") or self.children("reference"))

    @property
    def id(self) -> str:
        return self.string("referralID") or self.string("referenceID")

    @property
    def procedure(self) -> str:
        """How `value` was computed, such as SHA-256, or "analogue" for paper."""
        return self.string("procedure")

    @property
    def value(self) -> str:
        return self.string("value")


class Method(Node):
    @property
    def norms(self) -> tuple[str, ...]:
        return self.strings("norm")


class Equipment(Node):
    """A calibration item, or a standard or instrument that was used."""

    @cached_property
    def manufacturer(self) -> Contact | None:
        return self.view(Contact, "manufacturer")

    @property
    def model(self) -> str:
        return self.string("model")

    @cached_property
    def identifications(self) -> tuple[Identification, ...]:
        return self.views(Identification, "identifications", "identification")

    @property
    def serial(self) -> str:
        """The identification that is marked or named as a serial number, or else the manufacturer's first."""
        known = self.identifications
        ranked = (
            [i for i in known if any("serial" in ref_type.lower() for ref_type in i.ref_types)]
            or [i for i in known if any(name.lower().startswith(("serial", "serien")) for name in i.name.values())]
            or [i for i in known if i.issuer == "manufacturer"]
        )
        return min(ranked, key=lambda i: i.issuer != "manufacturer").value if ranked else ""

    @cached_property
    def marking(self) -> str:
        """What is written on a piece of a set."""
        for each in self.identifications:
            names = [*each.ref_types, *each.name.values()]
            if any(word in name.casefold() for name in names for word in ("marking", "kennzeichnung")):
                return each.value
        return ""

    @property
    def designation(self) -> str:
        """What tells it from the other pieces of its set, for people."""
        first = next((each.value for each in self.identifications), "")
        return self.marking or self.serial or first or str(self.name) or self.xml_id

    def is_called(self, key: str) -> bool:
        """Whether `key` is its id, its name or any of its identifications."""
        wanted = key.casefold().split()
        known = [self.xml_id, *self.name.values(), *(each.value for each in self.identifications)]
        return bool(wanted) and any(text.casefold().split() == wanted for text in known)

    @cached_property
    def certificate(self) -> Link | None:
        return self.view(Link, "certificate")

    @cached_property
    def parts(self) -> tuple[Equipment, ...]:
        return self.views(Equipment, "subItems", "item")
