"""The parameters of one model for one fluid, and where each comes from."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from math import pi

from eoscli.constants import R
from eoscli.errors import InputError, Notice, nearest, quoted, suggestion
from eoscli.parameters.part import DEFAULT, Part, Structure, choose, word
from eoscli.reading.specs.fluid import Fluid
from eoscli.reading.specs.model_spec import PART_KEYS, ModelSpec
from eoscli.reading.specs.node import Node
from eoscli.units.numbers import split_number
from eoscli.units.quantities import FLUID_CONSTANTS

AUTO = "auto"
BUILT_IN = {"R": R, "pi": pi}


class MissingValue(InputError):
    """A parameter or a fluid constant that nothing gives."""


def is_number(node: Node) -> bool:
    """Whether the text is a number with at most a unit, rather than a formula."""
    parts = node.parsed(split_number)
    return parts is not None and (not parts[1] or (parts[1][0].isalpha() and not parts[1].startswith("if ")))


class Recipe:
    def __init__(self, spec: ModelSpec, fluid: Fluid | None, structures: Sequence[Structure]) -> None:
        """`structures` are the model's own, then that of each base on its own."""
        self.spec = spec
        self.fluid = fluid
        self.structure = structures[0]
        self._structures = structures
        self._sources = [(given, is_override) for given, is_override in _sources(spec, fluid) if given]
        self.settings: dict[str, Node] = {}
        for given, _ in self._sources:
            self.settings = dict(given) | self.settings
        self.words = {name: options for x in self.structure.parts.values() for name, options in x.words.items()}
        self._typed_names = self.names_behind(
            name for part in self.structure.parts.values() if part.formula for name in part.parameters
        )
        self.parts: dict[str, Part] = {}
        for kind, part in self.structure.parts.items():
            self._add(kind, part)
        self._check_names()

    @property
    def constants(self) -> Mapping[str, float]:
        return self.fluid.constants if self.fluid else {}

    def _add(self, kind: str, part: Part) -> None:
        """A part that the spec does not name never takes a typed formula's parameter."""
        is_unnamed = kind in self.structure.choices and self.structure.choices[kind].source is DEFAULT
        if own := [
            x for x in part.parameters if f"{kind}.{x}" in self.settings or (is_unnamed and x in self._typed_names)
        ]:
            part = part if part.formula else part.keeping_apart(kind, own)
        self.parts[kind] = part
        for name, text in part.defaults.items():
            self.settings.setdefault(name, Node(text, DEFAULT, key=name))
        self.words |= part.words
        for name, options in part.words.items():
            if name in self.settings and isinstance(option := options[choose(self.settings[name], options)], Part):
                self._add(name, option)

    def names_in(self, name: str, node: Node) -> tuple[str, ...]:
        return () if name in self.words or word(node) == AUTO or is_number(node) else node.formula().names

    def names_behind(self, first: Iterable[str]) -> list[str]:
        """These names, and all that their formulas need in turn."""
        names = list(dict.fromkeys(first))
        for name in names:  # grows as it goes
            if name in self.settings:
                names += [other for other in self.names_in(name, self.settings[name]) if other not in names]
        return names

    def used_names(self) -> list[str]:
        """The parameters and fluid constants that the parts need, directly or through formulas."""
        needed = [name for part in self.parts.values() for name in part.parameters]
        needed += [name for part in self.parts.values() for name in part.optional if name in self.settings]
        names = self.names_behind(needed)
        variables = {name for part in self.parts.values() for name in part.variables}
        return [name for name in names if name in self.settings or not (name in BUILT_IN or name in variables)]

    def pair_names(self) -> list[str]:
        """The parameters that only a mixture uses."""
        tables = [entry.mapping() for layer in self.spec.layers for entry in layer.pairs.values()]
        names = self.structure.pair_rule.names
        formulas = [(name, node) for table in tables for name, node in table.items() if name in names]
        return self.names_behind([*names, *(x for item in formulas for x in self.names_in(*item))])

    def is_auto(self, name: str) -> bool:
        return any(name in part.automatic for part in self.parts.values()) and word(self.settings[name]) == AUTO

    def notices(self) -> list[Notice]:
        return [
            Notice(
                "shared name",
                f"{self.spec.name}: {name} is a parameter both of a formula and of the {kind} "
                f"{self.structure.word(kind)}, and they share one value. Give {kind}.{name} to set the latter's own",
            )
            for kind, part in self.parts.items()
            for name in part.parameters
            if name in self._typed_names and name not in FLUID_CONSTANTS
            if kind in self.structure.choices and not part.formula
        ]

    def _check_names(self) -> None:
        """A file may keep parameters for parts that an override has replaced; the command line may not."""
        own = {name for part in self.parts.values() for name in (*part.parameters, *part.defaults)}
        for given, is_override in self._sources:
            for name, node in given.items():
                if name in self.structure.reserved:
                    if name in FLUID_CONSTANTS:
                        raise node.error(f"this is a constant of the fluid. Give it there, as in methane:{name}=VALUE")
                    raise node.error("this is a variable of formulas. Give the parameter another name")
                if name in own or name in (self.used_names() if is_override else self._names_in_files()):
                    continue
                if name not in self.pair_names():
                    known = [other for other in self.used_names() if other not in FLUID_CONSTANTS]
                    guess = nearest(
                        name, [*known, *self.structure.pair_rule.parameters, *(PART_KEYS if is_override else ())]
                    )
                    raise node.error(f"{self.spec.name} has no such parameter. {suggestion(name, guess or known)}")

    def _names_in_files(self) -> set[str]:
        parts = [item for structure in self._structures for item in structure.parts.items()]
        options = [(name, x) for _, part in parts for name, table in part.words.items() for x in table.values()]
        parts += [(name, option) for name, option in options if isinstance(option, Part)]
        words = {name for name, _ in options}
        given = [item for table, _ in self._sources for item in table.items() if item[0] not in words]
        return {
            spelling
            for kind, part in parts
            for name in (*part.parameters, *part.defaults, *part.optional)
            for spelling in (name, f"{kind}.{name}")
        } | {other for item in given for other in self.names_in(*item)}

    def missing(self, name: str, chain: tuple[str, ...]) -> InputError:
        """`chain` is the parameters whose formulas led to this one."""
        model, fluid = self.spec.name, self.fluid
        if name in FLUID_CONSTANTS:
            if fluid is None:
                return MissingValue(f"{model} needs a fluid's {name}. Name a fluid, such as methane")
            which = quoted(fluid.argument)
            if fluid.path and fluid.name not in fluid.argument:
                which += f" ({fluid.name})"
            return MissingValue(f"{model} needs {name}, which the fluid {which} lacks. Add it there")
        choices = self.structure.choices
        typed = [choices[kind] for kind, part in self.parts.items() if part.formula and name in part.parameters]
        if chain or (typed and not any(layer.fluids for layer in self.spec.layers)):
            node = self.settings[chain[-1]] if chain else typed[0]
            if name in self.structure.reserved:
                return node.error(f"'{name}' is no variable of the formula that uses this. Remove it")
            guess = nearest(name, [*self.settings, *FLUID_CONSTANTS, *self.structure.reserved])
            remedy = f"{suggestion(name, guess)} If not, give" if guess else "Give"
            return MissingValue(str(node.error(f"unknown name {quoted(name)}. {remedy} its value under parameters")))
        for layer in self.spec.layers:
            if fluid and (reason := fluid.find_in(layer.excluded)):
                return MissingValue(f"{model} has no parameters for {fluid.name}: {reason.text()}. Use --eos best")
        return self._not_given(name)

    def _not_given(self, name: str) -> InputError:
        fluid = self.fluid
        lacking = [x for x in self.used_names() if x not in self.settings and x not in FLUID_CONSTANTS]
        joiner = "," if self.spec.layers[0].name == "" else ":"
        example = self.spec.argument + joiner + ",".join(f"{other}=VALUE" for other in lacking)
        subject = fluid.label if fluid else "this run"
        message = f"{self.spec.name} has no {', '.join(lacking)} for {subject}. Give --eos {example}"
        if name in self.words:
            return MissingValue(f"{message}, with one of {', '.join(self.words[name])}")
        fit = f"eoscli fit {fluid.argument if fluid else 'FLUID'} --eos {self.spec.argument} --vary {','.join(lacking)}"
        return MissingValue(f"{message}, or fit to data: {fit} -o fitted.yaml")


def _sources(spec: ModelSpec, fluid: Fluid | None) -> Iterator[tuple[Mapping[str, Node], bool]]:
    """Parameters in order of precedence, and whether they are the command line's."""
    for layer in spec.layers:
        if fluid and layer.name:
            yield fluid.parameters_for(layer.name), False
            if entry := fluid.find_in(layer.fluids):
                yield entry.mapping(), False
        yield layer.parameters, not layer.name
