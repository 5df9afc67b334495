//! Measures of many values that a few stray ones do not sway. Of no values, each is 0.

fn sorted(values: impl Iterator<Item = f32>) -> Vec<f32> {
    let mut values: Vec<f32> = values.collect();
    values.sort_by(f32::total_cmp);
    values
}

/// Of pairs of a value and its weight.
pub(super) fn mean(values: impl Iterator<Item = (f32, f32)>) -> f32 {
    let (sum, weight) =
        values.fold((0.0, 0.0), |(sum, all), (value, weight)| (sum + value * weight, all + weight));
    if weight > 0.0 { sum / weight } else { 0.0 }
}

/// The mean of the middle half.
pub(super) fn midmean(values: impl Iterator<Item = f32>) -> f32 {
    let values = sorted(values);
    mean(
        values[values.len() / 4..values.len() - values.len() / 4].iter().map(|value| (*value, 1.0)),
    )
}

/// The least and the greatest, once this share has been left off each end.
pub(super) fn trimmed_range(values: impl Iterator<Item = f32>, share: f32) -> [f32; 2] {
    let values = sorted(values);
    let strays = (values.len().saturating_sub(1) as f32 * share) as usize;
    [values.get(strays), values.iter().nth_back(strays)].map(|value| value.copied().unwrap_or(0.0))
}

pub(super) fn median(values: impl Iterator<Item = f32>) -> f32 {
    let [low, high] = trimmed_range(values, 0.5);
    low.midpoint(high)
}

/// Of the line through points that are sorted by x: the median over pairs half the list apart.
pub(super) fn slope(points: impl Iterator<Item = (f32, f32)>) -> f32 {
    let points: Vec<(f32, f32)> = points.collect();
    let pairs = points.iter().zip(&points[points.len() / 2..]).filter(|(near, far)| far.0 > near.0);
    median(pairs.map(|(near, far)| (far.1 - near.1) / (far.0 - near.0)))
}

/// From −1, where `other` is far the greater, to 1. Amounts below `noise` count for little.
pub(super) fn contrast(one: f32, other: f32, noise: f32) -> f32 {
    (one - other) / (one + other + noise)
}
