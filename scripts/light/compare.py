"""Run by scripts/compare-light, within Blender: traces a view's diffuse light, and compares the game's with it."""

import hashlib
import json
import math
import struct
import sys
from pathlib import Path
from typing import Any

import bpy
import numpy as np

# The glTF importer of Blender 3.4 uses this name, which NumPy has dropped.
np.bool = bool

Array = np.ndarray
TRACED_SIZE: tuple[int, int] = (240, 144)
SAMPLES: int = 384
# The pictures are compared in squares of this many traced pixels a side, which takes most of the tracer's noise out.
SQUARE: int = 3
# A pixel counts where both pictures show one surface: the distances agree within this ratio, and the normals within this angle.
# The export has no grass, pilot or bumps on its land, and its leaves stand in for cards that turn to the eye.
SAME_DISTANCE: float = 1.08
SAME_NORMAL: float = math.radians(12.0)
# A square is in the shade if the sun or the lamp itself gives less than this share of its light.
SHADE: float = 0.05
LUMENS_PER_WATT: float = 683.0


def document_of(path: Path) -> dict[str, Any]:
    data: bytes = path.read_bytes()
    return json.loads(data[20 : 20 + struct.unpack_from("<I", data, 12)[0]])


def read(path: Path) -> Array:
    image = bpy.data.images.load(str(path.resolve()))
    image.colorspace_settings.name = "Non-Color"
    return np.array(image.pixels[:]).reshape(image.size[1], image.size[0], 4)[:, :, :3]


def image_of(pixels: Array, is_float: bool) -> bpy.types.Image:
    image = bpy.data.images.new("pixels", pixels.shape[1], pixels.shape[0], float_buffer=is_float)
    image.pixels = np.dstack([pixels, np.ones(pixels.shape[:2])]).ravel().tolist()
    return image


def shrunk(pixels: Array, factor: int) -> Array:
    height, width = pixels.shape[0] // factor, pixels.shape[1] // factor
    return pixels.reshape(height, factor, width, factor, *pixels.shape[2:]).mean(axis=(1, 3))


def panorama(sky: dict[str, Any]) -> Array:
    """Turns the export's octahedral sky into Blender's panorama. The game's y is Blender's z, and its z is Blender's -y."""
    side: int = sky["side"]
    longitude, latitude = np.meshgrid((0.5 - (np.arange(128) + 0.5) / 128) * math.tau, ((np.arange(64) + 0.5) / 64 - 0.5) * math.pi)
    # The map's lower half is a guess at the ground, which the tracer has for itself.
    x, y, z = np.cos(latitude) * np.cos(longitude), np.maximum(np.sin(latitude), 0.12), -np.cos(latitude) * np.sin(longitude)
    column, row = (((along / (abs(x) + y + abs(z)) * 0.5 + 0.5) * side).astype(int) for along in (x, z))
    return np.array(sky["radiance"]).reshape(side, side, 3)[row, column]


def set_lights(document: dict[str, Any]) -> None:
    extras: dict[str, Any] = document["scenes"][0]["extras"]
    world = bpy.context.scene.world = bpy.data.worlds.new("sky")
    world.use_nodes = True
    sky = world.node_tree.nodes.new("ShaderNodeTexEnvironment")
    sky.image = image_of(panorama(extras["sky"]), True)
    world.node_tree.links.new(sky.outputs[0], world.node_tree.nodes["Background"].inputs[0])
    for entry in document["extensions"]["KHR_lights_punctual"]["lights"]:
        light, watts = bpy.data.objects[entry["name"]].data, entry["intensity"] / LUMENS_PER_WATT
        if entry["type"] == "directional":
            light.energy, light.angle = watts, 0.048
            continue
        # A point lamp of Blender's gives its power over 4 pi to each square metre, a metre away.
        light.energy, light.shadow_soft_size, light.use_nodes = 4.0 * math.pi * watts, 0.02, True
        falloff = light.node_tree.nodes.new("ShaderNodeLightFalloff")
        falloff.inputs["Strength"].default_value, falloff.inputs["Smooth"].default_value = 1.0, extras["lamp_softening"]
        light.node_tree.links.new(falloff.outputs["Quadratic"], light.node_tree.nodes["Emission"].inputs["Strength"])


def make_matt() -> None:
    """Leaves each material its diffuse colour alone, and makes glass clear."""
    for material in bpy.data.materials:
        tree, material.pass_index = material.node_tree, int(material.name.startswith("leaves"))
        principled = next((node for node in tree.nodes if node.type == "BSDF_PRINCIPLED"), None)
        if principled is None:
            continue
        matt = tree.nodes.new("ShaderNodeBsdfTransparent" if material.blend_method == "BLEND" else "ShaderNodeBsdfDiffuse")
        if matt.type == "BSDF_DIFFUSE":
            matt.inputs["Color"].default_value = principled.inputs["Base Color"].default_value
            for own, theirs in (("Color", "Base Color"), ("Normal", "Normal")):
                for link in principled.inputs[theirs].links:
                    tree.links.new(link.from_socket, matt.inputs[own])
        tree.links.new(matt.outputs[0], next(node for node in tree.nodes if node.type == "OUTPUT_MATERIAL").inputs["Surface"])


def render(stem: Path, samples: int, passes: list[str]) -> list[Array]:
    scene = bpy.context.scene
    scene.cycles.samples, scene.use_nodes = samples, True
    nodes = scene.node_tree.nodes
    files = nodes.new("CompositorNodeOutputFile")
    files.base_path, files.format.file_format = str(stem.resolve()), "OPEN_EXR"
    files.format.color_depth = "32"
    for name in passes:
        scene.node_tree.links.new(nodes["Render Layers"].outputs[name], files.file_slots.new(name))
    bpy.ops.render.render()
    nodes.remove(files)
    return [read(stem / f"{name}0001.exr") for name in passes]


def trace(stem: Path, document: dict[str, Any]) -> dict[str, Array]:
    """Returns each pixel's diffuse light, the part of it that comes straight from the sun or the lamp, its distance and its normal."""
    bpy.ops.wm.read_factory_settings(use_empty=True)
    bpy.ops.import_scene.gltf(filepath=f"{stem}.glb")
    set_lights(document)
    make_matt()
    scene = bpy.context.scene
    scene.camera = next(one for one in scene.objects if one.type == "CAMERA")
    scene.render.engine, scene.render.use_persistent_data = "CYCLES", True
    scene.render.resolution_x, scene.render.resolution_y = TRACED_SIZE
    scene.cycles.use_denoising = scene.cycles.use_adaptive_sampling = False
    scene.cycles.max_bounces = scene.cycles.diffuse_bounces = 8
    scene.cycles.sample_clamp_indirect, scene.cycles.filter_width = 0.0, 1.0
    layer = scene.view_layers[0]
    layer.use_pass_diffuse_direct = layer.use_pass_diffuse_indirect = layer.use_pass_position = layer.use_pass_normal = layer.use_pass_material_index = True
    direct, bounced, position, normal, is_leaf = render(stem, SAMPLES, ["DiffDir", "DiffInd", "Position", "Normal", "IndexMA"])
    scene.world.node_tree.nodes["Background"].inputs["Strength"].default_value = 0.0
    [unbounced] = render(stem, 8, ["DiffDir"])
    distance: Array = np.linalg.norm(position - np.array(scene.camera.matrix_world.translation), axis=2)
    distance = np.where(position.any(axis=2) & ~is_leaf.any(axis=2), distance, np.inf)
    return {"light": direct + bounced, "unbounced": unbounced, "distance": distance, "normal": normal[:, :, [0, 2, 1]] * [1, 1, -1]}


def main(stem: Path) -> None:
    glb: Path = Path(f"{stem}.glb")
    # Tracing is slow, so its result is kept for as long as the export and this script stay the same.
    digest: str = hashlib.sha256(glb.read_bytes() + Path(__file__).read_bytes()).hexdigest()[:12]
    kept: Path = Path(f"{stem}-{digest}.npz")
    if not kept.exists():
        np.savez(kept, **trace(stem, document_of(glb)))
    traced = np.load(kept)
    shown = image_of(np.sqrt(traced["light"] / (1.0 + traced["light"])), False)
    shown.filepath_raw, shown.file_format = f"{stem.resolve()}-traced.png", "PNG"
    shown.save()

    depth: Array = read(Path(f"{stem}-depth.png"))[:, :, 0]
    factor: int = depth.shape[1] // TRACED_SIZE[0]
    ratio: Array = (np.exp2((1.0 - shrunk(depth, factor)) * 11.0) - 1.0) / traced["distance"]
    normals: list[Array] = [shrunk(read(Path(f"{stem}-normal.png")), factor) * 2.0 - 1.0, traced["normal"]]
    cosine: Array = (normals[0] * normals[1]).sum(axis=2) / np.prod(np.linalg.norm(normals, axis=3), axis=0).clip(1e-6)
    counts: Array = (ratio < SAME_DISTANCE) & (ratio > 1.0 / SAME_DISTANCE) & (cosine > math.cos(SAME_NORMAL))
    is_compared: Array = shrunk(counts, SQUARE) > 0.5

    def squares(light: Array) -> Array:
        return shrunk(light * counts[:, :, None], SQUARE)[is_compared]

    right: Array = squares(traced["light"])
    in_shade: Array = squares(traced["unbounced"]).sum(axis=1) < SHADE * right.sum(axis=1)
    for name in ("without", "ours"):
        encoded: Array = read(Path(f"{stem}-{name}.png")) ** 2
        own: Array = squares(shrunk(encoded / np.maximum(1.0 - encoded, 1e-3), factor))
        whole, shade = (abs(own - right)[where].sum() / right[where].sum() for where in (slice(None), in_shade))
        print(f"compared {stem.name:13} {name:8} error {whole:6.1%}, in the shade {shade:6.1%};",
              f"the shade is {own[in_shade].sum() / right[in_shade].sum():.2f} times as bright;",
              f"{is_compared.mean():.0%} of the picture counts, and {in_shade.mean():.0%} of that is shade")


main(Path(sys.argv[-1]))
