//! Lets generic code hand one particular carrier to a kernel written for it.

use core::any::Any;

/// `value` as a `K`, if `T` is `K`.
pub(crate) fn view<T: Any, K: Any>(value: &T) -> Option<&K> {
    (value as &dyn Any).downcast_ref()
}

/// Takes a kernel's result back to the generic type, which [`view`] has shown to be the same.
pub(crate) fn restore<K: Any, T: Any>(result: K) -> T {
    let mut slot = Some(result);
    let same = (&mut slot as &mut dyn Any).downcast_mut::<Option<T>>();
    same.and_then(Option::take)
        .expect("the kernel was chosen by this type")
}

/// Applies `kernel` if it is written for the type `T`.
pub(crate) fn binary<T: Any, K: Any>(a: &T, b: &T, kernel: impl FnOnce(&K, &K) -> K) -> Option<T> {
    Some(restore(kernel(view(a)?, view(b)?)))
}
