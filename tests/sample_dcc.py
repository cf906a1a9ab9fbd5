"""A small made-up certificate on which no rule fires, and the pieces to vary it with."""

K, CELSIUS, METRE, ONE = "\\kelvin", "\\degreecelsius", "\\metre", "\\one"


def tags(prefix, suffix="", **children):
    return "".join(f"<{prefix}:{k}{suffix}>{v}</{prefix}:{k}{suffix}>\n" for k, v in children.items() if v is not None)


def dcc(**children):
    return tags("dcc", **children)


def marked(tag, ref_type, *content):
    attribute = f' refType="{ref_type}"' if ref_type else ""
    return f"<dcc:{tag}{attribute}>\n{''.join(content)}</dcc:{tag}>\n"


def name(text):
    return dcc(name=dcc(content=text)) if text else ""


def prose(tag="declaration", **texts):
    return marked(tag, "", *(f'<dcc:content lang="{code}">{text}</dcc:content>\n' for code, text in texts.items()))


def real(value, unit, U=None, k="2", p="0.95", distribution=None, *, extra="", label=None):
    """One number; or a list, if `value` has blanks."""
    suffix = "XMLList" if " " in value else ""
    parts = tags("si", suffix, uncertainty=U, coverageFactor=k, coverageProbability=p, distribution=distribution)
    inner = tags("si", suffix, label=label, value=value, unit=unit) + (
        tags("si", suffix, expandedUnc=parts) if U else ""
    )
    return tags("si", **{"realListXMLList" if suffix else "real": inner + extra})


def interval(value, u, low, high):
    ends = tags("si", standardUnc=u, intervalMin=low, intervalMax=high, coverageProbability="0.95")
    return real(value, METRE, extra=tags("si", coverageInterval=ends))


def hybrid(*members):
    return tags("si", hybrid="".join(members))


def region(rows, unit="\\metre\\tothe{2}", k="2.45"):
    cells = ("".join(tags("si", covariance=tags("si", value=v, unit=unit)) for v in row.split()) for row in rows)
    matrix = "".join(tags("si", column=column) for column in cells)
    return tags(
        "si", ellipsoidalRegion=tags("si", covarianceMatrix=matrix, coverageFactor=k, coverageProbability="0.95")
    )


def correlated(*rows, values=None, U=None, **options):
    reals = "".join(real("1.00", METRE, U) for _ in range(values or len(rows)))
    return tags("si", list=tags("si", realList=reals + region(rows, **options)))


def quantity(ref_type, numbers, *facts, title=None, relative=""):
    known = dcc(measurementMetaData="".join(facts) or None)
    return marked("quantity", ref_type and f"basic_{ref_type}", name(title), numbers, relative, known)


def relative(value, unit=ONE):
    suffix, tag = ("XMLList", "relativeUncertaintyXmlList") if " " in value else ("", "relativeUncertaintySingle")
    return dcc(relativeUncertainty=dcc(**{tag: tags("si", suffix, value=value, unit=unit)}))


def conformity(verdicts, unit=K, rule=None, **limits):
    stated = "".join(quantity(key, real(value, unit)) for key, value in limits.items()) or None
    fact = marked("metaData", "basic_conformity", dcc(conformityXMLList=verdicts, data=stated))
    return fact + (marked("metaData", "basic_decisionRule", dcc(convention=rule)) if rule else "")


def condition(ref_type, title, *quantities, status=None):
    return marked("influenceCondition", ref_type, name(title), dcc(status=status, data="".join(quantities)))


def attachment(file, mime, base64):
    return dcc(byteData=dcc(fileName=file, mimeType=mime, dataBase64=base64))


def party(title, city):
    return name(title) + dcc(location=dcc(city=city, countryCode="DE"))


def link(referral, digest, procedure="SHA-256"):
    return dcc(
        certificate=dcc(referral=dcc(content="Standard"), referralID=referral, procedure=procedure, value=digest)
    )


SOFTWARE = dcc(software=name("Editor") + dcc(release="v1.0"))
METHODS = dcc(usedMethods=dcc(usedMethod=name("Comparison in a bath")))
STANDARDS = dcc(measuringEquipments=dcc(measuringEquipment=name("Reference thermometer")))
CONDITIONS = dcc(
    influenceConditions=condition(
        "basic_temperature",
        "Ambient temperature",
        quantity("temperatureMin", real("293.0", K)),
        quantity("temperatureMax", real("296.0", K)),
    )
    + condition("basic_humidityRelative", "Humidity", quantity("", real("0.45", ONE)))
)
LIMITS = {
    "toleranceLimitLower": "-0.30",
    "toleranceLimitUpper": "0.30",
    "acceptanceLimitLower": "-0.25",
    "acceptanceLimitUpper": "0.25",
}
TABLE = marked(
    "list",
    "",
    quantity("referenceValue", hybrid(real("273.152 323.148 373.161", K), real("0.002 49.998 100.011", CELSIUS))),
    quantity("measuredValue", hybrid(real("273.18 323.26 373.01", K), real("0.03 50.11 99.86", CELSIUS))),
    quantity("measurementError", real("0.028 0.112 -0.151", K, "0.050"), conformity("pass pass pass", **LIMITS)),
)


def certificate(*edits, results=TABLE, more="", statements="", overall="pass", id="T-1", core=""):
    """`more` adds to the results. `edits` are pairs of old and new text, and each old one must be there."""
    identification = dcc(identification=dcc(issuer="manufacturer", value="SN-17"))
    dates = dcc(receiptDate="2025-03-01", beginPerformanceDate="2025-03-03", endPerformanceDate="2025-03-04")
    validity = quantity("validityRangeMin", real("273", K)) + quantity("validityRangeMax", real("373", K))
    administration = dcc(
        dccSoftware=SOFTWARE,
        coreData=dcc(countryCodeISO3166_1="DE", usedLangCodeISO639_1="en")
        + dcc(usedLangCodeISO639_1="de", mandatoryLangCodeISO639_1="en", uniqueIdentifier=id)
        + dates
        + dcc(performanceLocation="laboratory", issueDate="2025-03-05")
        + core,
        items=dcc(item=name("Thermometer") + dcc(identifications=identification)),
        calibrationLaboratory=dcc(calibrationLaboratoryCode="EX-1", contact=party("Example Laboratory", "Labtown")),
        respPersons=dcc(respPerson=dcc(person=name("Head of Laboratory"))),
        customer=party("Example Works", "Worktown"),
        statements=(marked("statement", "basic_conformity", dcc(conformity=overall)) if overall else "")
        + marked("statement", "basic_recalibration", prose(en="Next due", de="Fällig"), dcc(date="2026-03-04"))
        + marked("statement", "basic_validityRange", dcc(data=validity))
        + statements,
    )
    measurement = name("Temperature") + METHODS + dcc(usedSoftware=SOFTWARE) + STANDARDS + CONDITIONS
    measurement += dcc(results=dcc(result=name("Errors") + dcc(data=results + more)))
    text = (
        '<?xml version="1.0" encoding="UTF-8"?>\n'
        '<dcc:digitalCalibrationCertificate xmlns:dcc="https://ptb.de/dcc" xmlns:si="https://ptb.de/si" '
        'schemaVersion="3.3.0">\n'
        + dcc(administrativeData=administration, measurementResults=dcc(measurementResult=measurement))
        + "</dcc:digitalCalibrationCertificate>\n"
    )
    for old, new in zip(edits[::2], edits[1::2], strict=True):
        assert old in text, old
        text = text.replace(old, new, 1)
    return text.encode()


def pdf_with(**attachments):
    import io

    import pikepdf

    with pikepdf.new() as pdf, io.BytesIO() as stream:
        pdf.add_blank_page()
        for key, content in attachments.items():
            pdf.attachments[key] = pikepdf.AttachedFileSpec(pdf, content, filename=key)
        pdf.save(stream)
        return stream.getvalue()
