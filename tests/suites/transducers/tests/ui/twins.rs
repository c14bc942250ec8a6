//! The mistakes of `fail`, mended. They share a file so that they link once.

pub mod parallel_taking {
    use algebra_core::transducer::{Transducer, pipeline};

    pub fn main() {
        let p = pipeline::<i64>().mapping(|x| x * 3).filtering(|&x| x < 7);
        let _ = p.par_collect(vec![1, 2, 3]);
    }
}

pub mod parallel_boxed {
    use algebra_core::transducer::{Transducer, pipeline};

    pub fn main() {
        let p = pipeline::<i64>().boxed_monoidal();
        let _ = p.par_collect(vec![1, 2, 3]);
    }
}

pub mod parallel_left_fold {
    use algebra_core::transducer::{Transducer, pipeline, sink};

    pub fn main() {
        let _ = pipeline::<i64>().par_run(vec![1], || sink::count());
    }
}

pub mod collection_as_sink {
    use algebra_core::transducer::{Transducer, pipeline};

    pub fn main() {
        let _ = pipeline::<i64>().run([1], algebra_core::transducer::sink::to_vec());
    }
}

pub mod closure_as_stage {
    use algebra_core::transducer::{Transducer, pipeline};

    pub fn main() {
        let _ = pipeline::<i64>().mapping(i64::abs);
    }
}

pub mod number_as_monoid {
    use algebra_core::transducer::{Transducer, pipeline};

    pub fn main() {
        let _ = pipeline::<i64>().fold_map([1], |x| algebra_core::monoid::Sum(x * 2));
    }
}

pub mod unbounded_max {
    use algebra_core::monoid::{Max, fold_map};

    pub fn main() {
        let _ = fold_map(["a"], |s| Some(Max(s)));
    }
}

pub mod derive_on_enum {
    use algebra_core::monoid::Monoid;

    #[derive(Monoid)]
    pub struct Log {
        pub lines: String,
    }
}

pub mod derive_on_union {
    use algebra_core::monoid::Monoid;

    #[derive(Monoid)]
    pub struct Nothing {
        pub unit: (),
    }
}

pub mod derive_plain_field {
    use algebra_core::monoid::Monoid;

    #[derive(Monoid)]
    pub struct Tally {
        pub count: algebra_core::monoid::Sum<u32>,
    }
}

pub mod derive_unknown_option {
    use algebra_core::monoid::Monoid;

    #[derive(Monoid)]
    #[monoid(crate = algebra_core)]
    pub struct Log(String);
}

pub mod derive_quoted_crate {
    use algebra_core::monoid::Monoid;

    #[derive(Monoid)]
    #[monoid(crate = ::algebra_core)]
    pub struct Log(String);
}

pub mod derive_crate_twice {
    use algebra_core::monoid::Monoid;

    #[derive(Monoid)]
    #[monoid(crate = algebra_core)]
    pub struct Log(String);
}

pub mod derive_option_on_field {
    use algebra_core::monoid::Monoid;

    #[derive(Monoid)]
    pub struct Log(String);
}

fn main() {
    parallel_taking::main();
    parallel_boxed::main();
    parallel_left_fold::main();
    collection_as_sink::main();
    closure_as_stage::main();
    number_as_monoid::main();
    unbounded_max::main();
}
