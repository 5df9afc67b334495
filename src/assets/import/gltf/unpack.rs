//! Decodes what meshopt or Draco has compressed, so that the rest of the reader meets only plain accessors.

use anyhow::{Context, Result, ensure};
use bytemuck::Pod;
use draco_core::{DataType, DecodeLimits, DecoderBuffer, Mesh, MeshDecoder, PointIndex};
use gltf_json::accessor::{ComponentType, GenericComponentType, Type};
use gltf_json::mesh::{Mode, Semantic};
use gltf_json::validation::Checked::{self, Valid};
use gltf_json::{Accessor, Index, Root};

use super::buffers::Buffers;
use super::extensions::{Extensions, PackedPrimitive, PackedView};
use super::{damaged, get};
use crate::assets::import::limits::{MAX_DECODED_BYTES, MAX_TRIANGLES, MAX_VERTICES};
use crate::language::text;

/// The number of bytes that may still be decoded.
struct Room(u64);

impl Room {
    fn take(&mut self, bytes: u64) -> Result<()> {
        ensure!(bytes <= self.0, text!("model-gltf-decoded-large", most = MAX_DECODED_BYTES >> 20));
        self.0 -= bytes;
        Ok(())
    }
}

fn bytes_of<T: Pod>(items: Vec<T>) -> Vec<u8> {
    bytemuck::cast_slice(&items).to_vec()
}

/// Decodes vertices of `stride` bytes. The crate takes the stride from a type, so each stride has an arm of its own.
fn meshopt_vertices(packed: &[u8], count: usize, stride: usize) -> Option<Vec<u8>> {
    macro_rules! by_words {
        ($($words:literal)*) => {
            match stride {
                $(bytes if bytes == 4 * $words => meshopt::decode_vertex_buffer::<[u32; $words]>(packed, count).ok().map(bytes_of),)*
                _ => None,
            }
        };
    }
    by_words!(1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24 25 26 27 28 29 30 31 32)
}

fn filtered<T: Pod>(bytes: &[u8], filter: fn(&mut [T])) -> Vec<u8> {
    let mut items: Vec<T> =
        bytes.chunks_exact(size_of::<T>()).map(bytemuck::pod_read_unaligned).collect();
    filter(&mut items);
    bytes_of(items)
}

fn meshopt_view(
    packed: &[u8],
    PackedView { count, byte_stride, mode, filter, .. }: &PackedView,
) -> Option<Vec<u8>> {
    let bytes = match (mode.as_str(), byte_stride) {
        ("ATTRIBUTES", _) => meshopt_vertices(packed, *count, *byte_stride)?,
        ("TRIANGLES", 2) if count % 3 == 0 => {
            bytes_of(meshopt::decode_index_buffer::<u16>(packed, *count).ok()?)
        }
        ("TRIANGLES", 4) if count % 3 == 0 => {
            bytes_of(meshopt::decode_index_buffer::<u32>(packed, *count).ok()?)
        }
        ("INDICES", 2) => bytes_of(meshopt::decode_index_sequence::<u16>(packed, *count).ok()?),
        ("INDICES", 4) => bytes_of(meshopt::decode_index_sequence::<u32>(packed, *count).ok()?),
        _ => return None,
    };
    Some(match (filter.as_str(), byte_stride) {
        ("" | "NONE", _) => bytes,
        ("OCTAHEDRAL", 4) => filtered(&bytes, meshopt::decode_filter_oct::<i8>),
        ("OCTAHEDRAL", 8) => filtered(&bytes, meshopt::decode_filter_oct::<i16>),
        ("QUATERNION", 8) => filtered(&bytes, meshopt::decode_filter_quat),
        ("EXPONENTIAL", _) => filtered(&bytes, meshopt::decode_filter_exp::<1>),
        ("COLOR", 4) => filtered(&bytes, meshopt::decode_filter_color::<u8>),
        ("COLOR", 8) => filtered(&bytes, meshopt::decode_filter_color::<u16>),
        _ => return None,
    })
}

/// Returns the values of a Draco attribute for each point in turn, and the type of their components.
fn draco_attribute(mesh: &Mesh, id: u32, width: usize) -> Option<(Vec<u8>, ComponentType)> {
    let attribute =
        mesh.attribute_by_unique_id(id).filter(|own| usize::from(own.num_components()) == width)?;
    let kind = match attribute.data_type() {
        DataType::Int8 => ComponentType::I8,
        DataType::Uint8 => ComponentType::U8,
        DataType::Int16 => ComponentType::I16,
        DataType::Uint16 => ComponentType::U16,
        DataType::Uint32 => ComponentType::U32,
        DataType::Float32 => ComponentType::F32,
        _ => return None,
    };
    let (values, stride, mut bytes) =
        (attribute.buffer().data(), usize::try_from(attribute.byte_stride()).ok()?, Vec::new());
    for point in 0..mesh.num_points() as u32 {
        let start = (attribute.mapped_index(PointIndex(point)).0 as usize).checked_mul(stride)?;
        bytes.extend_from_slice(values.get(start..)?.get(..kind.size() * width)?);
    }
    Some((bytes, kind))
}

/// Gives a primitive new accessors, which hold what Draco's stream does.
fn unpack_draco(
    root: &mut Root,
    buffers: &mut Buffers,
    (mesh, index): (usize, usize),
    packed: &PackedPrimitive,
    room: &mut Room,
) -> Result<()> {
    let limits = DecodeLimits::default()
        .with_max_points(MAX_VERTICES as u64)
        .with_max_faces(MAX_TRIANGLES as u64);
    let mut stream = DecoderBuffer::new(buffers.view(packed.buffer_view)?.0)
        .with_limits(limits.with_max_decoded_bytes(room.0));
    let (mut decoded, wrong) = (Mesh::new(), || damaged("meshes", mesh));
    MeshDecoder::new().decode(&mut stream, &mut decoded).ok().with_context(wrong)?;
    let mut primitive = root.meshes[mesh].primitives[index].clone();
    let mut add =
        |root: &mut Root, like: Accessor, (bytes, kind): (Vec<u8>, ComponentType), count: usize| {
            room.take(bytes.len() as u64)?;
            let (buffer_view, component_type) =
                (Some(buffers.add_view(bytes)), Valid(GenericComponentType(kind)));
            anyhow::Ok(root.push(Accessor {
                buffer_view,
                byte_offset: None,
                count: count.into(),
                component_type,
                sparse: None,
                ..like
            }))
        };
    let named =
        |semantic: &Checked<Semantic>| packed.attributes.get(&semantic.to_string()).copied();
    for (id, accessor) in primitive
        .attributes
        .iter_mut()
        .filter_map(|(semantic, accessor)| Some((named(semantic)?, accessor)))
    {
        let like = get(&root.accessors, *accessor, "accessors")?.clone();
        let width = if let Valid(shape) = like.type_ { shape.multiplicity() } else { 0 };
        *accessor = add(
            root,
            like,
            draco_attribute(&decoded, id, width).with_context(wrong)?,
            decoded.num_points(),
        )?;
    }
    let corners: Vec<u32> = decoded.faces().iter().flatten().map(|point| point.0).collect();
    let any: Index<Accessor> = *primitive.attributes.values().next().with_context(wrong)?;
    let like = Accessor {
        type_: Valid(Type::Scalar),
        normalized: false,
        ..get(&root.accessors, any, "accessors")?.clone()
    };
    let count = corners.len();
    (primitive.indices, primitive.mode) = (
        Some(add(root, like, (bytes_of(corners), ComponentType::U32), count)?),
        Valid(Mode::Triangles),
    );
    root.meshes[mesh].primitives[index] = primitive;
    Ok(())
}

pub(super) fn unpack(
    root: &mut Root,
    buffers: &mut Buffers,
    extensions: &Extensions,
) -> Result<()> {
    let mut room = Room(MAX_DECODED_BYTES);
    extensions.views.iter().try_for_each(|(_, view)| {
        room.take((view.count as u64).saturating_mul(view.byte_stride as u64))
    })?;
    for (index, view) in &extensions.views {
        let packed = buffers.bytes(view.buffer, view.byte_offset, view.byte_length, *index)?;
        buffers.replace_view(
            *index,
            meshopt_view(packed, view).with_context(|| damaged("bufferViews", *index))?,
        );
    }
    extensions
        .primitives
        .iter()
        .try_for_each(|(place, packed)| unpack_draco(root, buffers, *place, packed, &mut room))
}
