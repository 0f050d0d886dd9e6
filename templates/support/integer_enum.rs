//! What every enum of integers can do.

/// `is_known` and the conversion from a number, from an enum's `KNOWN`, `value` and `Unrecognized`.
macro_rules! integer_enum_impls {
    ($name:ident) => {
        impl $name {
            /// Whether this version knows the value.
            pub fn is_known(&self) -> bool {
                !matches!(self, Self::Unrecognized(_))
            }
        }

        impl std::convert::From<i64> for $name {
            fn from(value: i64) -> Self {
                let known = Self::KNOWN.iter().find(|known| known.value() == value);
                known.copied().unwrap_or(Self::Unrecognized(value))
            }
        }

        impl std::convert::From<$name> for i64 {
            fn from(value: $name) -> Self {
                value.value()
            }
        }
    };
}

pub(crate) use integer_enum_impls;
