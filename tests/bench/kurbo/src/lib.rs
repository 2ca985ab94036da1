//! Lets the benchmark call kurbo's flattener.

use kurbo::{flatten, PathEl, Point};

/// Flattens each cubic, and returns how many points that gave. They are stored one after another, as far as
/// `capacity` allows, and `ends[i]` is set to the number of points after cubic `i`.
///
/// # Safety
/// `cubics` and `ends` must hold `count` items, and `points` must hold `capacity`.
#[no_mangle]
pub unsafe extern "C" fn kurbo_flatten(
    cubics: *const [[f64; 2]; 4],
    count: usize,
    tolerance: f64,
    points: *mut [f64; 2],
    capacity: usize,
    ends: *mut usize,
) -> usize {
    let mut written = 0;
    for (index, cubic) in std::slice::from_raw_parts(cubics, count).iter().enumerate() {
        let [start, first, second, end] = cubic.map(|[x, y]| Point::new(x, y));
        let path = [PathEl::MoveTo(start), PathEl::CurveTo(first, second, end)];
        flatten(path, tolerance, |element| {
            if let PathEl::LineTo(p) = element {
                if written < capacity {
                    *points.add(written) = [p.x, p.y];
                }
                written += 1;
            }
        });
        *ends.add(index) = written;
    }
    written
}
