//! Robust statistics, which a few outliers do not sway. Each returns 0 if there are no values.

fn sorted(values: impl Iterator<Item = f32>) -> Vec<f32> {
    let mut values: Vec<f32> = values.collect();
    values.sort_by(f32::total_cmp);
    values
}

/// Returns the weighted mean of (value, weight) pairs.
pub(super) fn mean(values: impl Iterator<Item = (f32, f32)>) -> f32 {
    let (sum, weight) =
        values.fold((0.0, 0.0), |(sum, all), (value, weight)| (sum + value * weight, all + weight));
    if weight > 0.0 { sum / weight } else { 0.0 }
}

/// Returns the interquartile mean: the mean of the middle half of the values.
pub(super) fn midmean(values: impl Iterator<Item = f32>) -> f32 {
    let values = sorted(values);
    mean(
        values[values.len() / 4..values.len() - values.len() / 4].iter().map(|value| (*value, 1.0)),
    )
}

/// Returns the minimum and the maximum, after dropping `share` of the values from each end.
pub(super) fn trimmed_range(values: impl Iterator<Item = f32>, share: f32) -> [f32; 2] {
    let values = sorted(values);
    let strays = (values.len().saturating_sub(1) as f32 * share) as usize;
    [values.get(strays), values.iter().nth_back(strays)].map(|value| value.copied().unwrap_or(0.0))
}

pub(super) fn median(values: impl Iterator<Item = f32>) -> f32 {
    let [low, high] = trimmed_range(values, 0.5);
    low.midpoint(high)
}

/// Returns the slope of a line through points sorted by x, as the median over pairs half the list apart.
pub(super) fn slope(points: impl Iterator<Item = (f32, f32)>) -> f32 {
    let points: Vec<(f32, f32)> = points.collect();
    let pairs = points.iter().zip(&points[points.len() / 2..]).filter(|(near, far)| far.0 > near.0);
    median(pairs.map(|(near, far)| (far.1 - near.1) / (far.0 - near.0)))
}

/// Compares two amounts, from −1 (`other` is far greater) to 1. Amounts below `noise` count for little.
pub(super) fn contrast(one: f32, other: f32, noise: f32) -> f32 {
    (one - other) / (one + other + noise)
}
