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
from numba.extending import intrinsic

from analysis.arrays import Floats

LANES = 32

_ROW = ir.VectorType(ir.DoubleType(), LANES)
_MASK = ir.IntType(LANES)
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


def _scaled(builder: Any, row: Any, factor: Any) -> Any:
    first = builder.insert_element(_ROW(None), factor, ir.IntType(32)(0))
    everywhere = builder.shuffle_vector(first, first, ir.VectorType(ir.IntType(32), LANES)(None))
    return builder.fmul(builder.load(row, align=8), everywhere)


@_instruction
def improve(_context: Any, rows: Any, target: Any, source: Any, factor: Any, lanes: Any) -> Any:
    """In the lanes whose bits are set, raise rows[target] to rows[source] x factor. True if any rose."""

    def generate(context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        rows, target, source, factor, lanes = args
        place = _row(context, builder, rows, target)
        old, new = builder.load(place, align=8), _scaled(builder, _row(context, builder, rows, source), factor)
        allowed = builder.bitcast(lanes, ir.VectorType(ir.IntType(1), LANES))
        rose = builder.and_(builder.fcmp_ordered(">", new, old), allowed)
        builder.store(builder.select(rose, new, old), place, align=8)
        return builder.icmp_unsigned("!=", builder.bitcast(rose, _MASK), _MASK(0))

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
