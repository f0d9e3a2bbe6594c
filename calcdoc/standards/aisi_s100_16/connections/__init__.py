"""Chapter J: screwed, bolted and welded joints, and rupture of the sheets that they join."""

from calcdoc.standards.aisi_s100_16.connections import bolts, screws, welds
from calcdoc.standards.base import OwnType

OWN_TYPES = {
    "screwed-joint": OwnType(screws.ScrewedJoint, screws.run),
    "bolted-joint": OwnType(bolts.BoltedJoint, bolts.run),
    "welded-joint": OwnType(welds.WeldedJoint, welds.run),
}
