"""Arithmetic typed by users. It is parsed against an allow-list and interpreted, so it can never run code."""

import ast
import operator
import re
import warnings
from collections.abc import Callable, Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple, TypeAlias

import numpy as np

from eoscli.errors import InputError, counted, quoted, suggestion
from eoscli.numerics import taylor
from eoscli.numerics.arrays import Number
from eoscli.reading.limits import FORMULA_DEPTH, FORMULA_LENGTH
from eoscli.units.numbers import decimal_marks, parse_number, plain_signs

_Evaluator: TypeAlias = Callable[[Mapping[str, Number]], Number]


def _einstein(x: Number) -> Number:
    """One vibration's heat capacity over R, where x is its characteristic temperature over T."""
    return (x / (2 * taylor.sinh(x / 2))) ** 2


_FUNCTIONS: dict[str, Callable[..., Number]] = {
    "exp": taylor.exp,
    "log": taylor.log,
    "ln": taylor.log,
    "log10": lambda x: taylor.log(x) / np.log(10),
    "sqrt": taylor.sqrt,
    "abs": lambda x: taylor.where(taylor.value(x) < 0, -x, x),
    "min": lambda x, y: taylor.where(taylor.value(x) > taylor.value(y), y, x),
    "max": lambda x, y: taylor.where(taylor.value(x) < taylor.value(y), y, x),
    "sin": taylor.sin,
    "cos": taylor.cos,
    "atan": taylor.atan,
    "sinh": taylor.sinh,
    "cosh": taylor.cosh,
    "tanh": taylor.tanh,
    "einstein": _einstein,
}
_OPERATORS: dict[type, Callable[..., Number]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
    ast.USub: operator.neg,
    ast.UAdd: operator.pos,
}
_COMPARISONS = {ast.Lt: operator.lt, ast.LtE: operator.le, ast.Gt: operator.gt, ast.GtE: operator.ge}
_WITH_COMMA = re.compile(r"(?<![\w.])\d+,\d+(?:[eE][-+]?\d+)?")
_LAMBDA = "_lambda_"  # a natural name for a parameter, which Python's parser reserves


class Formula(NamedTuple):
    names: tuple[str, ...]
    # Takes NumPy floats, arrays and Taylor series, so that overflow and division by zero give inf or NaN.
    evaluate: _Evaluator
    denominators: tuple[_Evaluator, ...]  # the factors whose zeros may be poles


@lru_cache(maxsize=1024)
def parse_formula(text: str, decimal_comma: bool = False) -> Formula:
    """`decimal_comma` says that the formula's file has used one beyond doubt."""
    if len(text) > FORMULA_LENGTH:
        raise InputError(f"the formula is longer than the limit of {FORMULA_LENGTH} characters. Shorten it")
    source = re.sub("#.*", "", plain_signs(text))
    source = " ".join(source.split()).replace("^", "**").replace("×", "*").replace("·", "*")
    source = source.replace("lambda", _LAMBDA)
    if "," in source and "min" not in source and "max" not in source:
        decimal_comma = decimal_comma or "," in decimal_marks(_WITH_COMMA.findall(source))
        source = _WITH_COMMA.sub(lambda match: repr(parse_number(match[0], decimal_comma)), source)
    too_deep = InputError(f"the formula is nested deeper than the limit of {FORMULA_DEPTH} levels. Simplify it")
    try:
        with warnings.catch_warnings(action="ignore"):
            tree = ast.parse(source, mode="eval").body
        names: dict[str, None] = {}
        evaluate = _compile(tree, names, FORMULA_DEPTH)
        distinct = {ast.dump(factor): factor for factor in _denominators(tree)}
    except (RecursionError, MemoryError):
        raise too_deep from None
    except (SyntaxError, UnicodeError, OverflowError) as error:
        if "nested" in str(error):
            raise too_deep from None
        raise InputError(
            f"{quoted(text)} is neither a number nor a formula. Check the brackets, and write every product with *"
        ) from None
    return Formula(tuple(names), evaluate, tuple(_compile(x, {}, FORMULA_DEPTH) for x in distinct.values()))


def _denominators(node: ast.AST) -> Iterator[ast.expr]:
    """Those inside a choice are left out, since the branch may never be taken."""
    match node:
        case ast.IfExp():
            return
        case ast.BinOp(op=ast.Div(), right=below) | ast.BinOp(left=below, op=ast.Pow(), right=ast.UnaryOp()):
            yield from _factors(below)
        case ast.Call(ast.Name("log" | "ln" | "log10"), [below]):
            yield from _factors(below)
    for child in ast.iter_child_nodes(node):
        yield from _denominators(child)


def _factors(node: ast.expr) -> list[ast.expr]:
    match node:
        case ast.BinOp(left, ast.Mult() | ast.Div(), right):
            return _factors(left) + _factors(right)
        case ast.BinOp(base, ast.Pow()):
            return _factors(base)
    return [] if isinstance(node, ast.Constant) else [node]


def _compile(node: ast.expr, names: dict[str, None], room: int) -> _Evaluator:
    if room == 0:
        raise RecursionError

    def call(function: Callable[..., Number], *operands: ast.expr) -> _Evaluator:
        evaluators = [_compile(operand, names, room - 1) for operand in operands]
        return lambda values: function(*[evaluate(values) for evaluate in evaluators])

    match node:
        case ast.Constant(value=int() | float() as literal) if not isinstance(literal, bool):
            constant = np.float64(literal)
            return lambda values: constant
        case ast.Name(id=written):
            name = written.replace(_LAMBDA, "lambda")
            names[name] = None
            return lambda values: values[name]
        case ast.UnaryOp(op=op, operand=operand) if type(op) in _OPERATORS:
            return call(_OPERATORS[type(op)], operand)
        case ast.BinOp(left=left, op=op, right=right) if type(op) in _OPERATORS:
            return call(_OPERATORS[type(op)], left, right)
        # Written out, log(1 + x) would lose its digits in a rare gas.
        case ast.Call(ast.Name("log" | "ln"), [ast.BinOp(ast.Constant(1), ast.Add() | ast.Sub() as op, x)], []):
            return call(taylor.log1p, x if isinstance(op, ast.Add) else ast.UnaryOp(ast.USub(), x))
        case ast.Call(func=ast.Name(id=name), args=arguments, keywords=[]):
            if name not in _FUNCTIONS:
                raise InputError(f"unknown function {quoted(name)} (a product needs *). {suggestion(name, _FUNCTIONS)}")
            if len(arguments) != (count := 2 if name in ("min", "max") else 1):
                raise InputError(f"{name} takes {counted(count, 'argument')}, not {len(arguments)}")
            return call(_FUNCTIONS[name], *arguments)
        case ast.IfExp(ast.Compare(left, [comparison], [right]), if_true, if_false) if type(comparison) in _COMPARISONS:
            holds = _COMPARISONS[type(comparison)]

            def choose(a: Number, b: Number, *branches: Number) -> Number:
                return taylor.where(holds(taylor.value(a), taylor.value(b)), *branches)

            return call(choose, left, right, if_true, if_false)
    raise InputError(
        f"{quoted(ast.unparse(node))} is not allowed in a formula. Use numbers, names, + - * / ^, round brackets, "
        f"'A if x < y else B' and the functions {', '.join(_FUNCTIONS)}"
    )
