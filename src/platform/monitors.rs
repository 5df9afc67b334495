//! The monitors, under names that tell them apart.

use glfw::Monitor;

/// Returns a name for each of `monitors`, in their order.
pub(super) fn names(monitors: &[&mut Monitor]) -> Vec<String> {
    numbered(monitors.iter().map(|monitor| monitor.get_name().unwrap_or_default()).collect())
}

/// Makes equal names distinct. The first monitor with a name keeps it, since the settings store that. The others get a
/// number, which goes in front because the menu cuts a long name short.
fn numbered(names: Vec<String>) -> Vec<String> {
    let distinct = |(index, name): (usize, &String)| match names[..index]
        .iter()
        .filter(|earlier| *earlier == name)
        .count()
    {
        0 => name.clone(),
        earlier => format!("{}: {name}", earlier + 1),
    };
    names.iter().enumerate().map(distinct).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn monitors_of_one_name_are_told_apart() {
        let names = ["Generic", "DELL", "Generic", "Generic"].map(String::from);
        assert_eq!(numbered(names.into()), ["Generic", "DELL", "2: Generic", "3: Generic"]);
    }
}
