"""Single-instruction bit counts on uint64, for use inside kernels."""

from typing import Any

from numba import types
from numba.extending import intrinsic

from analysis.kernels import kernel


@intrinsic
def _population(_context: Any, _word: Any) -> Any:
    return types.int64(types.uint64), lambda context, builder, signature, args: builder.ctpop(args[0])


@intrinsic
def _trailing_zeros(_context: Any, _word: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return builder.cttz(args[0], context.get_constant(types.boolean, False))

    return types.int64(types.uint64), generate


@kernel(inline="always")
def count_bits(word: Any) -> int:
    return _population(word)  # type: ignore[call-arg]


@kernel(inline="always")
def lowest_bit(word: Any) -> int:
    """The position of the lowest set bit."""
    return _trailing_zeros(word)  # type: ignore[call-arg]
