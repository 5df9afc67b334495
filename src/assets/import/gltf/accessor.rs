//! The elements of an accessor, in any order and of any component type. Primitives often share one
//! long accessor, so each reads only the elements that it uses.

use anyhow::{Context, Result, bail};
use gltf_json::accessor::ComponentType;
use gltf_json::validation::{Checked, USize64};
use gltf_json::{Index, Root};

use super::buffers::Buffers;
use super::{damaged, get};
use crate::geometry::math::glm::TVec;

/// Elements that lie at even steps in a buffer view.
#[derive(Clone, Copy)]
struct Strided<'a> {
    bytes: &'a [u8],
    stride: usize,
    kind: ComponentType,
}

impl<'a> Strided<'a> {
    /// Returns `None` unless all `count` elements of `width` components lie within the view.
    fn new(
        (view, stride): (&'a [u8], Option<usize>),
        offset: USize64,
        kind: ComponentType,
        width: usize,
        count: usize,
    ) -> Option<Self> {
        let (bytes, size) = (view.get(offset.0 as usize..)?, kind.size() * width);
        let stride = stride.unwrap_or(size);
        let end = count
            .checked_sub(1)
            .map_or(Some(0), |last| last.checked_mul(stride)?.checked_add(size))?;
        (stride >= size && end <= bytes.len()).then_some(Self { bytes, stride, kind })
    }

    fn component(&self, element: usize, component: usize) -> f64 {
        let at = &self.bytes[element * self.stride + component * self.kind.size()..];
        match self.kind {
            ComponentType::I8 => f64::from(at[0] as i8),
            ComponentType::U8 => f64::from(at[0]),
            ComponentType::I16 => f64::from(i16::from_le_bytes([at[0], at[1]])),
            ComponentType::U16 => f64::from(u16::from_le_bytes([at[0], at[1]])),
            ComponentType::U32 => f64::from(u32::from_le_bytes([at[0], at[1], at[2], at[3]])),
            ComponentType::F32 => f64::from(f32::from_le_bytes([at[0], at[1], at[2], at[3]])),
        }
    }
}

/// The elements of a sparse accessor that replace some of the dense ones. Their indices are in rising order.
struct Sparse<'a> {
    count: usize,
    indices: Strided<'a>,
    values: Strided<'a>,
}

impl Sparse<'_> {
    fn place_of(&self, element: usize) -> Option<usize> {
        let (mut low, mut high) = (0, self.count);
        while low < high {
            let middle = low.midpoint(high);
            match (self.indices.component(middle, 0) as usize).cmp(&element) {
                std::cmp::Ordering::Less => low = middle + 1,
                std::cmp::Ordering::Equal => return Some(middle),
                std::cmp::Ordering::Greater => high = middle,
            }
        }
        None
    }
}

pub(super) struct Accessor<'a> {
    pub count: usize,
    width: usize,
    /// The elements in the buffer view. If there are none, every element that `sparse` does not replace is zero.
    dense: Option<Strided<'a>>,
    sparse: Option<Sparse<'a>>,
    /// The value that stands for 1, if the components are normalised integers.
    full: Option<f64>,
}

impl<'a> Accessor<'a> {
    pub fn new(
        root: &Root,
        buffers: &'a Buffers,
        index: Index<gltf_json::Accessor>,
    ) -> Result<Self> {
        let own = get(&root.accessors, index, "accessors")?;
        let wrong = || damaged("accessors", index.value());
        let (Checked::Valid(kind), Checked::Valid(shape)) = (own.component_type, own.type_) else {
            bail!(wrong());
        };
        let (kind, width, count) = (kind.0, shape.multiplicity(), own.count.0 as usize);
        let strided = |view, offset, kind, width, count| {
            Strided::new(buffers.view(view)?, offset, kind, width, count).with_context(wrong)
        };
        let offset = own.byte_offset.unwrap_or_default();
        let dense = own.buffer_view.map(|view| strided(view, offset, kind, width, count));
        let sparse = own.sparse.as_ref().map(|sparse| {
            let (indices, values, count) =
                (&sparse.indices, &sparse.values, sparse.count.0 as usize);
            let Checked::Valid(index_kind) = indices.component_type else { bail!(wrong()) };
            Ok(Sparse {
                count,
                indices: strided(indices.buffer_view, indices.byte_offset, index_kind.0, 1, count)?,
                values: strided(values.buffer_view, values.byte_offset, kind, width, count)?,
            })
        });
        let full = match kind {
            ComponentType::I8 => Some(127.0),
            ComponentType::U8 => Some(255.0),
            ComponentType::I16 => Some(32_767.0),
            ComponentType::U16 => Some(65_535.0),
            ComponentType::U32 | ComponentType::F32 => None,
        };
        let full = full.filter(|_| own.normalized);
        Ok(Self { count, width, dense: dense.transpose()?, sparse: sparse.transpose()?, full })
    }

    /// Returns the first `N` components of an element. Missing components are zero, and so is an element past the end.
    pub fn get<const N: usize>(&self, element: usize) -> TVec<f64, N> {
        let replaced =
            self.sparse.as_ref().and_then(|own| Some((own.values, own.place_of(element)?)));
        let dense = self.dense.filter(|_| element < self.count).map(|dense| (dense, element));
        let Some((elements, at)) = replaced.or(dense) else { return TVec::zeros() };
        TVec::from_fn(|component, _| {
            let value =
                if component < self.width { elements.component(at, component) } else { 0.0 };
            self.full.map_or(value, |full| (value / full).max(-1.0))
        })
    }
}
