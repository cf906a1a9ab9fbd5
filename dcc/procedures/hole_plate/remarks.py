"""What the certificate, and whoever issues it, must be told: assumptions, gaps, and holes that were left out."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence

from dcc.doubts import warn
from dcc.procedures.hole_plate.design import between_nodes, suggest, unvisited
from dcc.procedures.hole_plate.holes import LeftOut, Reason
from dcc.procedures.hole_plate.solution import PlateFit
from dcc.results import Fact
from dcc.text import Text, joined, phrase, translate
from dcc.units.quantities import Array

_REASONS: dict[Reason, Text] = {
    "mislabelled": phrase("it is not where this hole should be"),
    "points": phrase("its probed points are too few or do not lie on a circle"),
    "runs": phrase("it disagrees with the other runs"),
    "fit": phrase("it disagrees with the other holes and setups"),
    "pair": phrase("it disagrees with another hole, and nothing shows which of them is right"),
    "plate": phrase("its calibrated position disagrees with the measurements"),
}


def _millimetres(lengths: Array) -> str:
    return ", ".join(f"{round(length * 1e3, 3) + 0:g}" for length in lengths)


def advice(fit: PlateFit) -> str:
    """What would determine the errors that are open."""
    kinematics, parts = fit.design.unknowns.kinematics, []
    suggestions, still_open = suggest(fit.design, fit.plate)
    if suggestions:
        listed = "; ".join(
            f"the plate in the {s.plane} plane with its lowest corner at carriage position ({_millimetres(s.corner)}) "
            f"mm and a stylus offset of ({_millimetres(s.stylus)}) mm"
            for s in suggestions
        )
        gained = [name for name in fit.design.undetermined if name not in still_open]
        parts.append(f"to determine {', '.join(gained) if still_open else 'them'}, also measure {listed}")
    for axis, nodes in unvisited(kinematics, fit.equations).items():
        parts.insert(0, f"no hole is near {_millimetres(nodes)} mm in {axis}: choose 'nodes' that match the holes")
    if still_open and not parts:
        parts.append("add placements that lie further apart, with longer stylus offsets")
    return "; ".join([*parts, "or name errors that are known to be negligible in 'assume_zero'"])


def _left_out(entries: Sequence[LeftOut]) -> Iterator[tuple[Text, str]]:
    """For each hole, a sentence for the certificate and the details for the laboratory."""
    alike = defaultdict(list)
    for entry in entries:
        alike[entry.setup, entry.hole, entry.reason].append(entry)
    for (setup, hole, reason), group in alike.items():
        runs, why = ", ".join(dict.fromkeys(entry.run for entry in group)), _REASONS[reason]
        if runs:
            text = phrase("Hole {hole} of {setup}, run {runs}: {why}.", hole=hole, setup=setup, runs=runs, why=why)
        elif setup:
            text = phrase("Hole {hole} of {setup}: {why}.", hole=hole, setup=setup, why=why)
        else:
            text = phrase("Hole {hole} in all setups: {why}.", hole=hole, why=why)
        size = max(entry.size for entry in group)
        off = f" It is off by {size * 1e3:.1f} mm." if size > 1e-3 else f" It is off by {size * 1e6:.1f} µm."
        yield text, (f" Is it hole {group[0].instead}?" if group[0].instead else off if size else "")


def remarks(fit: PlateFit, left_out: Sequence[LeftOut]) -> list[Fact]:
    """The facts for the certificate. Each doubt is a warning too, with its remedy."""
    facts = []
    if assumed := list(fit.design.unknowns.assumed_zero):
        text = phrase(
            "These errors were assumed to be zero, not measured: {errors}. The other results and their uncertainties "
            "hold only if that is so.",
            errors=", ".join(assumed),
        )
        facts.append(Fact(phrase("Assumed to be zero"), text, "cmm_assumedZero", " ".join(assumed)))
    if missing := fit.design.undetermined:
        text = phrase(
            "The placements do not determine these errors, so neither they nor the volumetric error are stated: "
            "{errors}.",
            errors=", ".join(missing),
        )
        facts.append(Fact(phrase("Not determined"), text, "cmm_undetermined", " ".join(missing)))
        remedy = f"measure the holes that were left out again, or {advice(fit)}" if left_out else advice(fit)
        warn(f"the placements do not determine {', '.join(missing)}, which are left out; {remedy}")
    if named := list(_left_out(left_out)):
        facts.append(Fact(phrase("Readings left out"), joined(*(text for text, _ in named)), "cmm_leftOut"))
        for sentence, detail in named:
            warn(f"left out: h{translate(sentence, 'en')[1:]}{detail}")
    if fit.plate_excess:
        text = phrase(
            "The residuals are larger than the plate's stated uncertainty explains. A further {u:.2f} µm for each "
            "coordinate of the plate is included in the uncertainties.",
            u=fit.plate_excess.u * 1e6,
        )
        facts.append(Fact(phrase("Residuals of the fit"), text, "cmm_plateExcess"))
        warn(f"{translate(text, 'en')} Check the plate's calibration and how it is supported.")
    noisy = fit.repeatability.dof and fit.noise.u**2 > 4 * fit.expected_noise
    if noisy:
        warn(
            f"the residuals, {fit.noise.u * 1e6:.2f} µm, are {fit.noise.u / fit.expected_noise**0.5:.1f} times what "
            "the repeatability explains, and the uncertainties were raised to match; check the chain, the stylus "
            "offsets, each setup's temperature and any 'assume_zero'"
        )
    misfit = noisy or fit.plate_excess or any(entry.reason in ("fit", "pair", "plate") for entry in left_out)
    if misfit and (coarse := between_nodes(fit.design.unknowns.kinematics, fit.equations)):
        warn(
            f"holes lie between the nodes of {', '.join(coarse)}, where the errors are taken to be straight; if they "
            "curve there, that can explain the residuals: choose 'nodes' as close as the holes"
        )
    return facts
