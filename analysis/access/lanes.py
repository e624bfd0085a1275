"""Vector instructions on rows of 32 numbers, one for each earthquake, for use inside kernels.

The compiler does not vectorise a masked update by itself. These take C-ordered float64 arrays of shape [row, LANES]
and check no bounds.
"""

import math
from collections.abc import Callable
from typing import Any

import numpy as np
from llvmlite import ir
from numba import types
from numba.core.cgutils import get_or_insert_function
from numba.extending import intrinsic

from analysis.arrays import Floats

LANES = 32

_ROW = ir.VectorType(ir.DoubleType(), LANES)
_WORD = ir.IntType(64)
_PART, _BITS = ir.VectorType(ir.DoubleType(), 4), ir.VectorType(_WORD, 4)
_ROWS = types.Array(types.float64, 2, "C")
_CACHE_LINE = 64

# Kernels call these without the first argument, which numba's own annotation does not know.
_instruction: Callable[[Callable[..., Any]], Callable[..., Any]] = intrinsic


def zero_rows(*shape: int) -> Floats:
    """Zeros of shape [*shape, LANES], placed so that no vector straddles two cache lines."""
    size = math.prod(shape) * LANES
    spare = np.zeros(size + _CACHE_LINE // 8)
    start = -spare.ctypes.data % _CACHE_LINE // 8
    return spare[start : start + size].reshape(*shape, LANES)


def _row(context: Any, builder: Any, rows: Any, row: Any) -> Any:
    data = context.make_array(_ROWS)(context, builder, rows).data
    return builder.bitcast(builder.gep(data, [builder.mul(row, row.type(LANES))]), _ROW.as_pointer())


def _everywhere(builder: Any, vector: Any, value: Any) -> Any:
    first = builder.insert_element(vector(None), value, ir.IntType(32)(0))
    return builder.shuffle_vector(first, first, ir.VectorType(ir.IntType(32), vector.count)(None))


def _scaled(builder: Any, row: Any, factor: Any) -> Any:
    return builder.fmul(builder.load(row, align=8), _everywhere(builder, _ROW, factor))


@_instruction
def improve(_context: Any, rows: Any, target: Any, source: Any, factor: Any, lanes: Any) -> Any:
    """In the lanes whose bits are set, raise rows[target] to rows[source] x factor. True if any rose."""

    def generate(context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        rows, target, source, factor, lanes = args
        olds, news = (
            builder.bitcast(_row(context, builder, rows, row), _PART.as_pointer()) for row in (target, source)
        )
        factors, bits = _everywhere(builder, _PART, factor), _everywhere(builder, _BITS, builder.zext(lanes, _WORD))
        # Not a choice between old and new: that compiles to masked stores, which AMD's processors do slowly.
        larger = get_or_insert_function(builder.module, ir.FunctionType(_PART, [_PART] * 2), "llvm.maxnum.v4f64")
        rose = _BITS(None)
        for part in range(LANES // _PART.count):
            place = builder.gep(olds, [_WORD(part)])
            old = builder.load(place, align=8)
            new = builder.fmul(builder.load(builder.gep(news, [_WORD(part)]), align=8), factors)
            own = _BITS([1 << part * _PART.count + lane for lane in range(_PART.count)])
            new = builder.select(builder.icmp_unsigned("==", builder.and_(bits, own), _BITS(None)), _PART(None), new)
            best = builder.call(larger, [new, old], fastmath=("nnan", "nsz"))
            builder.store(best, place, align=8)
            rose = builder.or_(rose, builder.xor(builder.bitcast(best, _BITS), builder.bitcast(old, _BITS)))
        changed = builder.bitcast(builder.icmp_unsigned("!=", rose, _BITS(None)), ir.IntType(_PART.count))
        return builder.icmp_unsigned("!=", changed, changed.type(0))

    return types.boolean(_ROWS, types.int64, types.int64, types.float64, types.uint32), generate


@_instruction
def add_row(_context: Any, sums: Any, target: Any, rows: Any, source: Any, factor: Any) -> Any:
    """sums[target] += rows[source] x factor"""

    def generate(context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        sums, target, rows, source, factor = args
        place = _row(context, builder, sums, target)
        added = _scaled(builder, _row(context, builder, rows, source), factor)
        builder.store(builder.fadd(builder.load(place, align=8), added), place, align=8)
        return context.get_dummy_value()

    return types.none(_ROWS, types.int64, _ROWS, types.int64, types.float64), generate


@_instruction
def set_row(_context: Any, copies: Any, target: Any, rows: Any, source: Any, factor: Any) -> Any:
    """copies[target] = rows[source] x factor"""

    def generate(context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        copies, target, rows, source, factor = args
        scaled = _scaled(builder, _row(context, builder, rows, source), factor)
        builder.store(scaled, _row(context, builder, copies, target), align=8)
        return context.get_dummy_value()

    return types.none(_ROWS, types.int64, _ROWS, types.int64, types.float64), generate
