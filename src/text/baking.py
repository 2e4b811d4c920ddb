"""What the scripts that bake tables into C have in common."""

from collections.abc import Sequence


class BlockPool:
    """The second stage of a two-stage table: blocks of one size, of which equal ones are shared."""

    def __init__(self, block_size: int) -> None:
        self.block_size = block_size
        self.numbers: dict[tuple[int, ...], int] = {}

    def add(self, values: Sequence[int]) -> list[int]:
        """Cuts `values` into blocks, and returns the first stage: the number of each block."""
        first_stage = []
        for start in range(0, len(values), self.block_size):
            block = tuple(values[start : start + self.block_size])
            block += (0,) * (self.block_size - len(block))
            first_stage.append(self.numbers.setdefault(block, len(self.numbers)))
        return first_stage

    def blocks(self) -> list[tuple[int, ...]]:
        return list(self.numbers)


def initializer(value: object) -> str:
    """Spells a number, an ASCII string, or a sequence of those, as C."""
    if isinstance(value, str):
        return f'"{value}"'
    if isinstance(value, Sequence):
        return "{" + ",".join(map(initializer, value)) + "}"
    return str(value)


def print_array(declaration: str, items: Sequence[object]) -> None:
    print(f"const {declaration} = {{")
    print(",\n".join(map(initializer, items)))
    print("};")
