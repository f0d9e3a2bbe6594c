"""Chapter J, with the Manual's connections and ACI 318's anchors.

`joint.py` has what they all share. `bolts.py`, `welds.py`, `elements.py`, `copes.py` and
`anchors.py` hold the limit states, and each type puts those together.
"""

from collections.abc import Iterator, Mapping
from importlib import import_module

from calcdoc.standards.base import OwnType
from calcdoc.standards.joints import ConnectionType

_MODELS = {
    "bolt-group": "BoltGroup",
    "weld-group": "WeldGroup",
    "single-plate": "SinglePlate",
    "double-angle": "DoubleAngle",
    "gusset": "Gusset",
    "base-plate": "BasePlate",
}


class _Types(Mapping[str, OwnType]):
    """Imports a type's module, which has its name and its `run`, only when a project uses it."""

    def __getitem__(self, name: str) -> OwnType:
        model = _MODELS[name]
        module = import_module(f"{__package__}.{name.replace('-', '_')}")
        return ConnectionType(getattr(module, model), join=module.run)

    def __iter__(self) -> Iterator[str]:
        return iter(_MODELS)

    def __len__(self) -> int:
        return len(_MODELS)


TYPES = _Types()
