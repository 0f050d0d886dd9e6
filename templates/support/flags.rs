//! What every set of flags can do.

/// Set operations and conversions, from a struct's `KNOWN` and `bits`.
macro_rules! flags_impls {
    ($name:ident) => {
        impl $name {
            /// The flags with these bits, known or not.
            pub const fn from_bits(bits: i64) -> Self {
                Self { bits }
            }

            /// The value as it is sent.
            pub const fn bits(self) -> i64 {
                self.bits
            }

            /// Whether no flag is set.
            pub const fn is_empty(&self) -> bool {
                self.bits == 0
            }

            /// Whether all of `flags` are set.
            pub const fn contains(&self, flags: Self) -> bool {
                self.bits & flags.bits == flags.bits
            }

            /// Whether this version knows every flag that is set.
            pub fn is_known(&self) -> bool {
                Self::KNOWN.iter().fold(*self, |rest, &known| rest - known).is_empty()
            }
        }

        impl std::ops::BitOr for $name {
            type Output = Self;

            fn bitor(self, other: Self) -> Self {
                Self::from_bits(self.bits | other.bits)
            }
        }

        impl std::ops::BitOrAssign for $name {
            fn bitor_assign(&mut self, other: Self) {
                self.bits |= other.bits;
            }
        }

        impl std::ops::BitAnd for $name {
            type Output = Self;

            fn bitand(self, other: Self) -> Self {
                Self::from_bits(self.bits & other.bits)
            }
        }

        impl std::ops::Sub for $name {
            type Output = Self;

            fn sub(self, other: Self) -> Self {
                Self::from_bits(self.bits & !other.bits)
            }
        }

        impl std::convert::From<i64> for $name {
            fn from(bits: i64) -> Self {
                Self::from_bits(bits)
            }
        }

        impl std::convert::From<$name> for i64 {
            fn from(flags: $name) -> Self {
                flags.bits
            }
        }
    };
}

pub(crate) use flags_impls;
