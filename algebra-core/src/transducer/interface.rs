//! The [`Transducer`] trait. It is one item so that one import brings every method; the work of
//! each method is done in the module that it calls.

#[cfg(feature = "rayon")]
use alloc::vec::Vec;
use core::hash::Hash;
use core::iter::FusedIterator;
use core::ops::ControlFlow;

#[cfg(feature = "rayon")]
use rayon::iter::IntoParallelIterator;

use super::flow::Shape;
use super::lazy::{self, Buffered, Cursor};
use super::stage::{
    Chunking, Deduping, DedupingBy, Distinct, DistinctBy, Dropping, DroppingWhile, Enumerating,
    FilterMapping, Filtering, Flattening, Interposing, Mapping, PartitioningBy, Scanning, Stepping,
    Taking, TakingWhile, Then, Windowing,
};
use super::{Applied, Reducer, collect, sink};
#[cfg(target_has_atomic = "ptr")]
use super::{Boxed, BoxedLocal, BoxedMonoidal, Monoidal};
#[cfg(feature = "rayon")]
use super::{MonoidalReducer, parallel};
use crate::monoid::Monoid;

/// A pipeline from items of type `In` to items of type `Out`, with no source and no sink.
///
/// Combinators take the pipeline by value and add a stage on the right. Runs borrow it, and each
/// starts with fresh state. A pipeline is `Clone`, `Copy`, `Send` or `Sync` if its closures are.
///
/// # A stage of your own
///
/// Write [`start`](Self::start) and [`step`](Self::step), and add it with [`then`](Self::then).
///
/// ```
/// use algebra_core::transducer::{Transducer, pipeline};
/// use std::ops::ControlFlow;
///
/// struct Differences;
///
/// impl Transducer for Differences {
///     type In = i32;
///     type Out = i32;
///     type State = Option<i32>;
///
///     fn start(&self) -> Option<i32> {
///         None
///     }
///
///     fn step(
///         &self,
///         last: &mut Option<i32>,
///         item: i32,
///         emit: &mut impl FnMut(i32) -> ControlFlow<()>,
///     ) -> ControlFlow<()> {
///         last.replace(item).map_or(ControlFlow::Continue(()), |last| emit(item - last))
///     }
/// }
///
/// let gaps = pipeline::<i32>().mapping(|n| n * n).then(Differences);
/// assert_eq!(gaps.collect::<Vec<_>>(0..4), [1, 3, 5]);
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a transducer",
    note = "start a pipeline with `algebra_core::transducer::pipeline()`, and add a closure to it with `mapping`"
)]
pub trait Transducer: Sized {
    /// What it takes.
    type In;
    /// What it emits.
    type Out;
    /// What one run remembers between items. The built-in stages may change theirs.
    type State;

    #[doc(hidden)]
    const SHAPE: Shape = Shape::Any;

    /// The state at the start of a run.
    fn start(&self) -> Self::State;

    /// Takes one item and calls `emit` for each output.
    ///
    /// `Break` ends the run, and no item follows. Return it as soon as `emit` does, or to stop of
    /// your own accord.
    fn step(
        &self,
        state: &mut Self::State,
        item: Self::In,
        emit: &mut impl FnMut(Self::Out) -> ControlFlow<()>,
    ) -> ControlFlow<()>;

    /// Emits what the state still holds. A run that is finished calls this exactly once, whether
    /// or not it stopped early; what is emitted to a stage that has stopped is dropped.
    #[inline]
    fn flush(
        &self,
        state: Self::State,
        emit: &mut impl FnMut(Self::Out) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        let _ = (state, emit);
        ControlFlow::Continue(())
    }

    /// False if a run stops before its first item, as that of `taking(0)` does.
    #[inline]
    fn wants_input(&self) -> bool {
        true
    }

    #[doc(hidden)]
    fn cursor(&self) -> impl Cursor<Self> + use<Self> {
        Buffered::new(self)
    }

    #[doc(hidden)]
    #[inline]
    fn fill(&self, source: impl Iterator<Item = Self::In>, target: &mut impl Extend<Self::Out>) {
        collect::onto(self, source, target);
    }

    // Composition.

    /// Sends the output through `next`. This is associative, and [`pipeline`](super::pipeline) is its identity.
    ///
    /// ```
    /// # use algebra_core::transducer::{Transducer, pipeline};
    /// let double = pipeline::<u32>().mapping(|n| n * 2);
    /// assert_eq!(double.then(double).collect::<Vec<_>>([1, 2]), [4, 8]);
    /// ```
    #[doc(alias = "compose")]
    fn then<P: Transducer<In = Self::Out>>(self, next: P) -> Then<Self, P> {
        Then(self, next)
    }

    /// Borrows the pipeline, so that it can be extended or applied and still be kept.
    ///
    /// ```
    /// # use algebra_core::transducer::{Transducer, pipeline};
    /// let banned = vec![2];
    /// let allowed = pipeline::<u32>().filtering(move |n| !banned.contains(n));
    /// assert_eq!(allowed.by_ref().taking(2).collect::<Vec<_>>(1..), [1, 3]);
    /// assert_eq!(allowed.collect::<Vec<_>>(1..3), [1]);
    /// ```
    fn by_ref(&self) -> &Self {
        self
    }

    // Monoidal stages.

    /// Changes each item. Monoidal.
    ///
    /// ```
    /// # use algebra_core::transducer::{Transducer, pipeline};
    /// let p = pipeline::<u32>().mapping(|n| n + 1);
    /// assert_eq!(p.collect::<Vec<_>>([1, 2]), [2, 3]);
    /// ```
    fn mapping<U, F: Fn(Self::Out) -> U>(self, function: F) -> Then<Self, Mapping<Self::Out, F>> {
        self.then(Mapping::new(function))
    }

    /// Keeps the items that pass a test. Monoidal.
    ///
    /// ```
    /// # use algebra_core::transducer::{Transducer, pipeline};
    /// let p = pipeline::<u32>().filtering(|n| n % 2 == 0);
    /// assert_eq!(p.collect::<Vec<_>>(1..5), [2, 4]);
    /// ```
    fn filtering<F: Fn(&Self::Out) -> bool>(self, keep: F) -> Then<Self, Filtering<Self::Out, F>> {
        self.then(Filtering::new(keep))
    }

    /// Changes each item, and drops those that become `None`. Monoidal.
    ///
    /// ```
    /// # use algebra_core::transducer::{Transducer, pipeline};
    /// let p = pipeline::<char>().filter_mapping(|c| c.to_digit(10));
    /// assert_eq!(p.collect::<Vec<_>>("a1b2".chars()), [1, 2]);
    /// ```
    fn filter_mapping<U, F: Fn(Self::Out) -> Option<U>>(
        self,
        function: F,
    ) -> Then<Self, FilterMapping<Self::Out, F>> {
        self.then(FilterMapping::new(function))
    }

    /// Replaces each item with any number of items, which may be endless. Monoidal.
    ///
    /// ```
    /// # use algebra_core::transducer::{Transducer, pipeline};
    /// let p = pipeline::<u32>().flat_mapping(|n| 0..n);
    /// assert_eq!(p.collect::<Vec<_>>([1, 3]), [0, 0, 1, 2]);
    /// ```
    #[expect(clippy::type_complexity, reason = "the type is the definition")]
    fn flat_mapping<I: IntoIterator, F: Fn(Self::Out) -> I>(
        self,
        function: F,
    ) -> Then<Then<Self, Mapping<Self::Out, F>>, Flattening<I>> {
        self.mapping(function).flattening()
    }

    /// Replaces each item with its contents. Monoidal.
    ///
    /// ```
    /// # use algebra_core::transducer::{Transducer, pipeline};
    /// let p = pipeline::<Vec<u32>>().flattening();
    /// assert_eq!(p.collect::<Vec<_>>([vec![1, 2], vec![3]]), [1, 2, 3]);
    /// ```
    fn flattening(self) -> Then<Self, Flattening<Self::Out>>
    where
        Self::Out: IntoIterator,
    {
        self.then(Flattening::new())
    }

    // Stateful stages.

    /// Keeps the first `count` items, and stops without waiting for another.
    ///
    /// ```
    /// # use algebra_core::transducer::{Transducer, pipeline};
    /// let p = pipeline::<u32>().taking(2);
    /// assert_eq!(p.collect::<Vec<_>>(1..), [1, 2]);
    /// ```
    fn taking(self, count: usize) -> Then<Self, Taking<Self::Out>> {
        self.then(Taking::new(count))
    }

    /// Stops at the first item that fails a test, and drops that item.
    ///
    /// ```
    /// # use algebra_core::transducer::{Transducer, pipeline};
    /// let p = pipeline::<u32>().taking_while(|&n| n < 3);
    /// assert_eq!(p.collect::<Vec<_>>(1..), [1, 2]);
    /// ```
    fn taking_while<F: Fn(&Self::Out) -> bool>(
        self,
        keep: F,
    ) -> Then<Self, TakingWhile<Self::Out, F>> {
        self.then(TakingWhile::new(keep))
    }

    /// Skips the first `count` items.
    ///
    /// ```
    /// # use algebra_core::transducer::{Transducer, pipeline};
    /// let p = pipeline::<u32>().dropping(2);
    /// assert_eq!(p.collect::<Vec<_>>(1..5), [3, 4]);
    /// ```
    fn dropping(self, count: usize) -> Then<Self, Dropping<Self::Out>> {
        self.then(Dropping::new(count))
    }

    /// Skips items until one fails a test, and keeps all from there on.
    ///
    /// ```
    /// # use algebra_core::transducer::{Transducer, pipeline};
    /// let p = pipeline::<u32>().dropping_while(|&n| n < 3);
    /// assert_eq!(p.collect::<Vec<_>>([1, 3, 1]), [3, 1]);
    /// ```
    fn dropping_while<F: Fn(&Self::Out) -> bool>(
        self,
        skip: F,
    ) -> Then<Self, DroppingWhile<Self::Out, F>> {
        self.then(DroppingWhile::new(skip))
    }

    /// Keeps the items whose index is a multiple of `stride`.
    ///
    /// The only multiple of zero is zero, so `stepping(0)` keeps the first item and stops.
    ///
    /// ```
    /// # use algebra_core::transducer::{Transducer, pipeline};
    /// let p = pipeline::<u32>().stepping(3);
    /// assert_eq!(p.collect::<Vec<_>>(0..7), [0, 3, 6]);
    /// ```
    fn stepping(self, stride: usize) -> Then<Self, Stepping<Self::Out>> {
        self.then(Stepping::new(stride))
    }

    /// Pairs each item with its index, from zero.
    ///
    /// ```
    /// # use algebra_core::transducer::{Transducer, pipeline};
    /// let p = pipeline::<char>().enumerating();
    /// assert_eq!(p.collect::<Vec<_>>("ab".chars()), [(0, 'a'), (1, 'b')]);
    /// ```
    fn enumerating(self) -> Then<Self, Enumerating<Self::Out>> {
        self.then(Enumerating::new())
    }

    /// Changes each item with the help of a running value, which each run clones from `initial`.
    ///
    /// ```
    /// # use algebra_core::transducer::{Transducer, pipeline};
    /// let p = pipeline::<u32>().scanning(0, |total, n| {
    ///     *total += n;
    ///     *total
    /// });
    /// assert_eq!(p.collect::<Vec<_>>(1..5), [1, 3, 6, 10]);
    /// ```
    fn scanning<S: Clone, U, F: Fn(&mut S, Self::Out) -> U>(
        self,
        initial: S,
        function: F,
    ) -> Then<Self, Scanning<Self::Out, S, F>> {
        self.then(Scanning::new(initial, function))
    }

    /// Keeps the first of each stretch of equal items.
    ///
    /// It emits that item at once and remembers a clone. [`deduping_by`](Self::deduping_by) needs
    /// none.
    ///
    /// ```
    /// # use algebra_core::transducer::{Transducer, pipeline};
    /// let p = pipeline::<u32>().deduping();
    /// assert_eq!(p.collect::<Vec<_>>([1, 1, 2, 1]), [1, 2, 1]);
    /// ```
    fn deduping(self) -> Then<Self, Deduping<Self::Out>>
    where
        Self::Out: Clone + PartialEq,
    {
        self.then(Deduping::new())
    }

    /// Keeps the first of each stretch of items with equal keys.
    ///
    /// ```
    /// # use algebra_core::transducer::{Transducer, pipeline};
    /// let p = pipeline::<u32>().deduping_by(|n| n / 10);
    /// assert_eq!(p.collect::<Vec<_>>([11, 12, 25, 13]), [11, 25, 13]);
    /// ```
    fn deduping_by<K: PartialEq, F: Fn(&Self::Out) -> K>(
        self,
        key: F,
    ) -> Then<Self, DedupingBy<Self::Out, F>> {
        self.then(DedupingBy::new(key))
    }

    /// Keeps the first occurrence of each item.
    ///
    /// It remembers a clone of each. [`distinct_by`](Self::distinct_by) needs none.
    ///
    /// ```
    /// # use algebra_core::transducer::{Transducer, pipeline};
    /// let p = pipeline::<u32>().distinct();
    /// assert_eq!(p.collect::<Vec<_>>([2, 1, 2, 3, 1]), [2, 1, 3]);
    /// ```
    fn distinct(self) -> Then<Self, Distinct<Self::Out>>
    where
        Self::Out: Clone + Eq + Hash,
    {
        self.then(Distinct::new())
    }

    /// Keeps the first item with each key.
    ///
    /// ```
    /// # use algebra_core::transducer::{Transducer, pipeline};
    /// let p = pipeline::<u32>().distinct_by(|n| n % 2);
    /// assert_eq!(p.collect::<Vec<_>>([2, 4, 5, 6]), [2, 5]);
    /// ```
    fn distinct_by<K: Eq + Hash, F: Fn(&Self::Out) -> K>(
        self,
        key: F,
    ) -> Then<Self, DistinctBy<Self::Out, F>> {
        self.then(DistinctBy::new(key))
    }

    /// Gathers items into chunks of `size`. The last may be shorter, but is never empty.
    ///
    /// A chunk starts at each index that is a multiple of `size`, so `chunking(0)` makes one chunk
    /// of the whole input.
    ///
    /// ```
    /// # use algebra_core::transducer::{Transducer, pipeline};
    /// let p = pipeline::<u32>().chunking(2);
    /// assert_eq!(p.collect::<Vec<_>>(1..4), [vec![1, 2], vec![3]]);
    /// ```
    fn chunking(self, size: usize) -> Then<Self, Chunking<Self::Out>> {
        self.then(Chunking::new(size))
    }

    /// Gathers each stretch of items with equal keys.
    ///
    /// ```
    /// # use algebra_core::transducer::{Transducer, pipeline};
    /// let p = pipeline::<u32>().partitioning_by(|n| n % 2);
    /// assert_eq!(p.collect::<Vec<_>>([1, 3, 2, 5]), [vec![1, 3], vec![2], vec![5]]);
    /// ```
    fn partitioning_by<K: PartialEq, F: Fn(&Self::Out) -> K>(
        self,
        key: F,
    ) -> Then<Self, PartitioningBy<Self::Out, F>> {
        self.then(PartitioningBy::new(key))
    }

    /// Emits every `size` items in a row. Input shorter than that gives nothing.
    ///
    /// A window is never empty, so `windowing(0)` emits nothing and reads nothing.
    ///
    /// ```
    /// # use algebra_core::transducer::{Transducer, pipeline};
    /// let p = pipeline::<u32>().windowing(2);
    /// assert_eq!(p.collect::<Vec<_>>(1..4), [[1, 2], [2, 3]]);
    /// ```
    fn windowing(self, size: usize) -> Then<Self, Windowing<Self::Out>>
    where
        Self::Out: Clone,
    {
        self.then(Windowing::new(size))
    }

    /// Puts `separator` between each item and the next.
    ///
    /// ```
    /// # use algebra_core::transducer::{Transducer, pipeline};
    /// let p = pipeline::<&str>().interposing(", ");
    /// assert_eq!(p.collect::<String>(["a", "b"]), "a, b");
    /// ```
    fn interposing(self, separator: Self::Out) -> Then<Self, Interposing<Self::Out>>
    where
        Self::Out: Clone,
    {
        self.then(Interposing::new(separator))
    }

    // Runs.

    /// Turns a reducer of the output into a reducer of the input, to be fed one item at a time or
    /// to serve as the sink of another run.
    ///
    /// ```
    /// # use algebra_core::transducer::{Transducer, pipeline};
    /// use algebra_core::transducer::sink;
    ///
    /// let evens = pipeline::<u32>().filtering(|n| n % 2 == 0).apply(sink::count());
    /// assert_eq!(pipeline().run(1..=5, (evens, sink::count())), (2, 5));
    /// ```
    #[inline]
    fn apply<R: Reducer<Self::Out>>(self, sink: R) -> Applied<Self, R> {
        Applied::new(self, sink)
    }

    /// Runs from any source into any [`sink`].
    ///
    /// After a stop no item is pulled, so a source passed as `&mut iterator` keeps the rest.
    ///
    /// ```
    /// # use algebra_core::transducer::{Transducer, pipeline};
    /// use algebra_core::transducer::sink;
    ///
    /// let mut source = 1..;
    /// let both = pipeline::<u32>().taking(2).run(&mut source, (sink::to_vec(), sink::count()));
    /// assert_eq!((both, source.next()), ((vec![1, 2], 2), Some(3)));
    /// ```
    #[doc(alias = "transduce")]
    #[inline]
    fn run<R: Reducer<Self::Out>>(
        &self,
        source: impl IntoIterator<Item = Self::In>,
        sink: R,
    ) -> R::Output {
        self.apply(sink).reduce(source)
    }

    /// Runs into a new collection. For a target that is only `FromIterator`, such as a `Result`,
    /// collect [`iter`](Self::iter).
    ///
    /// ```
    /// # use algebra_core::transducer::{Transducer, pipeline};
    /// let text: String = pipeline::<char>().deduping().collect("aabb".chars());
    /// assert_eq!(text, "ab");
    /// ```
    #[inline]
    fn collect<C: Default + Extend<Self::Out>>(
        &self,
        source: impl IntoIterator<Item = Self::In>,
    ) -> C {
        collect::fresh(self, source.into_iter())
    }

    /// Runs on to the end of a collection.
    ///
    /// ```
    /// # use algebra_core::transducer::{Transducer, pipeline};
    /// let mut all = vec![0];
    /// pipeline::<u32>().taking(2).collect_into(1.., &mut all);
    /// assert_eq!(all, [0, 1, 2]);
    /// ```
    #[inline]
    fn collect_into(
        &self,
        source: impl IntoIterator<Item = Self::In>,
        target: &mut impl Extend<Self::Out>,
    ) {
        self.fill(source.into_iter(), target);
    }

    /// Runs, and calls `action` on each output.
    ///
    /// ```
    /// # use algebra_core::transducer::{Transducer, pipeline};
    /// let mut seen = Vec::new();
    /// pipeline::<u32>().dropping(1).for_each(1..4, |n| seen.push(n));
    /// assert_eq!(seen, [2, 3]);
    /// ```
    #[inline]
    fn for_each(&self, source: impl IntoIterator<Item = Self::In>, action: impl FnMut(Self::Out)) {
        self.run(source, sink::for_each(action));
    }

    /// Runs into a left fold.
    ///
    /// ```
    /// # use algebra_core::transducer::{Transducer, pipeline};
    /// assert_eq!(pipeline::<u32>().taking(3).fold(1.., 0, |all, n| all * 10 + n), 123);
    /// ```
    #[inline]
    fn fold<S>(
        &self,
        source: impl IntoIterator<Item = Self::In>,
        initial: S,
        step: impl FnMut(S, Self::Out) -> S,
    ) -> S {
        self.run(source, sink::fold(initial, step))
    }

    /// Runs into a left fold that can fail.
    ///
    /// # Errors
    ///
    /// The first error from `step`, which stops the run.
    ///
    /// ```
    /// # use algebra_core::transducer::{Transducer, pipeline};
    /// let sum = pipeline::<u8>().try_fold(1.., 0u8, |sum, n| sum.checked_add(n).ok_or(n));
    /// assert_eq!(sum, Err(23));
    /// ```
    #[inline]
    fn try_fold<S, E>(
        &self,
        source: impl IntoIterator<Item = Self::In>,
        initial: S,
        step: impl FnMut(S, Self::Out) -> Result<S, E>,
    ) -> Result<S, E> {
        self.run(source, sink::try_fold(initial, step))
    }

    /// Runs into a monoid.
    ///
    /// ```
    /// # use algebra_core::transducer::{Transducer, pipeline};
    /// use algebra_core::monoid::Sum;
    ///
    /// assert_eq!(pipeline::<u32>().stepping(2).fold_map(1..6, Sum), Sum(9));
    /// ```
    #[inline]
    fn fold_map<M: Monoid>(
        &self,
        source: impl IntoIterator<Item = Self::In>,
        measure: impl FnMut(Self::Out) -> M,
    ) -> M {
        self.run(source, sink::fold_map(measure))
    }

    /// Runs into one sink for each key. See [`sink::group_by`].
    ///
    /// ```
    /// # use algebra_core::transducer::{Transducer, pipeline};
    /// use algebra_core::transducer::sink;
    ///
    /// let groups: Vec<_> = pipeline::<u32>().group_by(1..6, |n| n % 2, sink::to_vec);
    /// assert_eq!(groups, [(1, vec![1, 3, 5]), (0, vec![2, 4])]);
    /// ```
    fn group_by<C, K, R>(
        &self,
        source: impl IntoIterator<Item = Self::In>,
        key: impl FnMut(&Self::Out) -> K,
        new_sink: impl FnMut() -> R,
    ) -> C
    where
        C: FromIterator<(K, R::Output)>,
        K: Eq + Hash,
        R: Reducer<Self::Out>,
    {
        self.run(source, sink::group_by(key, new_sink))
    }

    /// The output as a lazy iterator, which pulls from the source only what the next item needs.
    ///
    /// ```
    /// # use algebra_core::transducer::{Transducer, pipeline};
    /// let endless = pipeline::<u32>().flat_mapping(|n| n..);
    /// assert_eq!(endless.iter([5]).nth(2), Some(7));
    /// ```
    fn iter<I: IntoIterator<Item = Self::In>>(
        &self,
        source: I,
    ) -> impl FusedIterator<Item = Self::Out> {
        lazy::iterate(self, source.into_iter())
    }

    /// [`iter`](Self::iter), with the iterator owning the pipeline.
    ///
    /// ```
    /// # use algebra_core::transducer::{Transducer, pipeline};
    /// fn pairs(limit: u32) -> impl Iterator<Item = Vec<u32>> {
    ///     pipeline().chunking(2).into_iter(0..limit)
    /// }
    /// assert_eq!(pairs(3).last(), Some(vec![2]));
    /// ```
    fn into_iter<I: IntoIterator<Item = Self::In>>(
        self,
        source: I,
    ) -> impl FusedIterator<Item = Self::Out> {
        lazy::iterate(self, source.into_iter())
    }

    // Parallel runs. They are here and not on `Monoidal`, so that a stateful pipeline gets that
    // trait's explanation and not "no such method".

    /// Runs a [`Monoidal`] pipeline in parallel, with one sink for each piece of the source. Needs
    /// the `rayon` feature.
    ///
    /// The sinks are merged in the order of the source, so for a `Vec`, a slice or a range the
    /// result is that of [`run`](Self::run), whether or not the monoid commutes.
    ///
    /// ```
    /// # use algebra_core::transducer::{Transducer, pipeline};
    /// use algebra_core::transducer::sink;
    ///
    /// let odd = pipeline::<&u32>().filtering(|&n| n % 2 == 1);
    /// let both = odd.par_run(&[1, 2, 3], || (sink::count(), sink::to_vec()));
    /// assert_eq!(both, (2, vec![&1, &3]));
    /// ```
    #[cfg(feature = "rayon")]
    fn par_run<R>(
        &self,
        source: impl IntoParallelIterator<Item = Self::In>,
        new_sink: impl Fn() -> R + Sync,
    ) -> R::Output
    where
        Self: Monoidal + Sync,
        R: MonoidalReducer<Self::Out> + Send,
    {
        parallel::run(self, source.into_par_iter(), new_sink)
    }

    /// [`fold_map`](Self::fold_map) in parallel. Needs the `rayon` feature.
    ///
    /// ```
    /// # use algebra_core::transducer::{Transducer, pipeline};
    /// let digits = pipeline::<u32>().mapping(|n| n + 1);
    /// assert_eq!(digits.par_fold_map(vec![0, 1, 2], |n| n.to_string()), "123");
    /// ```
    #[cfg(feature = "rayon")]
    fn par_fold_map<M: Monoid + Send>(
        &self,
        source: impl IntoParallelIterator<Item = Self::In>,
        measure: impl Fn(Self::Out) -> M + Sync,
    ) -> M
    where
        Self: Monoidal + Sync,
    {
        self.par_run(source, || sink::fold_map(&measure))
    }

    /// [`collect`](Self::collect) in parallel, into a `Vec`. Needs the `rayon` feature.
    ///
    /// ```
    /// # use algebra_core::transducer::{Transducer, pipeline};
    /// let twice = pipeline::<u32>().flat_mapping(|n| [n, n]);
    /// assert_eq!(twice.par_collect(vec![1, 2]), [1, 1, 2, 2]);
    /// ```
    #[cfg(feature = "rayon")]
    fn par_collect(&self, source: impl IntoParallelIterator<Item = Self::In>) -> Vec<Self::Out>
    where
        Self: Monoidal + Sync,
        Self::Out: Send,
    {
        parallel::collect(self, source.into_par_iter())
    }

    // Boxes.

    /// Hides the stages from the type, so that a pipeline can be chosen or built at run time.
    ///
    /// It costs an allocation a run, and an indirect call for each item in and out.
    ///
    /// ```
    /// # use algebra_core::transducer::{Transducer, pipeline};
    /// let mut p = pipeline::<u32>().boxed();
    /// for divisor in [2, 3] {
    ///     p = p.filtering(move |n| n % divisor != 0).boxed();
    /// }
    /// assert_eq!(p.collect::<Vec<_>>(1..8), [1, 5, 7]);
    /// ```
    #[cfg(target_has_atomic = "ptr")]
    fn boxed<'a>(self) -> Boxed<'a, Self::In, Self::Out>
    where
        Self: Send + Sync + 'a,
    {
        Boxed::new(self)
    }

    /// [`boxed`](Self::boxed), for a pipeline that is not `Send` and `Sync`.
    ///
    /// ```
    /// # use algebra_core::transducer::{Transducer, pipeline};
    /// let offset = std::rc::Rc::new(10);
    /// let p = pipeline::<u32>().mapping(move |n| n + *offset).boxed_local();
    /// assert_eq!(p.collect::<Vec<_>>([1]), [11]);
    /// ```
    #[cfg(target_has_atomic = "ptr")]
    fn boxed_local<'a>(self) -> BoxedLocal<'a, Self::In, Self::Out>
    where
        Self: 'a,
    {
        BoxedLocal::new(self)
    }

    /// [`boxed`](Self::boxed), for a [`Monoidal`] pipeline that is to stay so.
    ///
    /// ```
    /// # use algebra_core::transducer::{Transducer, pipeline};
    /// use algebra_core::transducer::Monoidal;
    ///
    /// let p = pipeline::<u32>().flat_mapping(|n| 0..n).boxed_monoidal();
    /// assert_eq!(p.lift(|n| n.to_string())(3), "012");
    /// ```
    #[cfg(target_has_atomic = "ptr")]
    fn boxed_monoidal<'a>(self) -> BoxedMonoidal<'a, Self::In, Self::Out>
    where
        Self: Monoidal + Send + Sync + 'a,
    {
        BoxedMonoidal::new(self)
    }
}
