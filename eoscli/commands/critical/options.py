"""eoscli critical"""

from eoscli.commands.shared import options as o

EXAMPLES = o.examples(
    "critical methane --eos pr --eos srk", "critical --eos cs-dieterici", "critical methane ethane -z 0.5,0.5"
)


def critical(
    fluids: o.Fluids = None,
    eos: o.Eos = None,
    amounts: o.Amounts = None,
    by_mass: o.ByMass = False,
    sheet: o.Sheet = None,
    skip_missing: o.SkipMissing = False,
    output: o.Output = None,
    file_format: o.Format = None,
    units: o.Units = None,
    digits: o.Digits = None,
    quiet: o.Quiet = False,
) -> None:
    """Solve for a model's critical point and constants; or for a mixture's critical points.

    omega is the model's own acentric factor. Cells that do not apply are empty.
    """
    from eoscli.commands.shared.subjects import is_mixture, read_subjects
    from eoscli.output.destination import Destination

    with Destination(output, file_format, o.items(units), digits, quiet) as destination:
        subjects = read_subjects(
            fluids or [], destination, o.single("--sheet", sheet), skip_missing=skip_missing and not amounts
        )
        if is_mixture(subjects, amounts, by_mass):
            from eoscli.commands.critical import mixture as of_mixtures
            from eoscli.commands.shared.mixtures import bind

            of_mixtures.run(
                bind(subjects, eos or [], o.single("-z", amounts), by_mass, destination), skip_missing, destination
            )
        else:
            from eoscli.commands.critical.pure import run

            run(subjects, eos or [], destination)
