//! Delta encoding of keyframes, by JSON Merge Patch (RFC 7386).

use serde_json::{Map, Value};

/// Returns the patch that turns `from` into `to`. As in the RFC, a null is the same as a missing key.
pub(super) fn between(from: &Value, to: &Value) -> Value {
    let (Value::Object(from), Value::Object(to)) = (from, to) else { return to.clone() };
    let removed = from.keys().filter(|key| !to.contains_key(*key));
    let mut patch: Map<_, _> = removed.map(|key| (key.clone(), Value::Null)).collect();
    for (key, value) in to {
        let old = from.get(key).unwrap_or(&Value::Null);
        if old != value {
            patch.insert(key.clone(), between(old, value));
        }
    }
    patch.into()
}

pub(super) fn apply(target: &mut Value, patch: Value) {
    let Value::Object(patch) = patch else { return *target = patch };
    let mut members = if let Value::Object(members) = target.take() { members } else { Map::new() };
    for (key, value) in patch {
        if value.is_null() {
            members.remove(&key);
        } else {
            apply(members.entry(key).or_insert(Value::Null), value);
        }
    }
    *target = members.into();
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn a_patch_holds_only_what_has_changed() {
        let mut from = json!({"same": 1, "gone": 2, "inner": {"a": [1, 2], "b": 3}, "flat": 4});
        let to = json!({"same": 1, "inner": {"a": [1], "b": 3}, "flat": {"c": 5}});
        let patch = between(&from, &to);
        assert_eq!(patch, json!({"gone": null, "inner": {"a": [1]}, "flat": {"c": 5}}));
        apply(&mut from, patch);
        assert_eq!(from, to);
    }
}
