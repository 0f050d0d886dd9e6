//! Writing JSON without changing a value.

use serde::ser::{self, Serialize};
use serde_json::{Error, Result};

/// As `serde_json::to_string`, which writes NaN and infinity as null. Here they are errors.
pub(crate) fn to_json(value: &(impl Serialize + ?Sized)) -> Result<String> {
    let json = serde_json::to_string(value)?;
    if json.contains("null") {
        value.serialize(Finite)?;
    }
    Ok(json)
}

/// Writes nothing, and fails at a float that JSON has no number for.
struct Finite;

/// Methods of `Serializer`, each with the types of the arguments that it ignores.
macro_rules! methods {
    (-> $output:ty = $result:expr; $($name:ident($($ignored:ty),*))*) => {
        $(fn $name(self $(, _: $ignored)*) -> Result<$output> { Ok($result) })*
    };
    ($($name:ident($($ignored:ty),*))*) => {
        $(fn $name<T: Serialize + ?Sized>(self, $(_: $ignored,)* value: &T) -> Result<()> { value.serialize(self) })*
    };
}

type Name = &'static str;

impl ser::Serializer for Finite {
    type Ok = ();
    type Error = Error;
    type SerializeSeq = Self;
    type SerializeTuple = Self;
    type SerializeTupleStruct = Self;
    type SerializeTupleVariant = Self;
    type SerializeMap = Self;
    type SerializeStruct = Self;
    type SerializeStructVariant = Self;

    fn serialize_f64(self, float: f64) -> Result<()> {
        if float.is_finite() { Ok(()) } else { Err(ser::Error::custom(format_args!("JSON has no number for {float}"))) }
    }

    fn serialize_f32(self, float: f32) -> Result<()> {
        self.serialize_f64(float.into())
    }

    methods! { -> () = ();
        serialize_i8(i8) serialize_i16(i16) serialize_i32(i32) serialize_i64(i64) serialize_i128(i128)
        serialize_u8(u8) serialize_u16(u16) serialize_u32(u32) serialize_u64(u64) serialize_u128(u128)
        serialize_bool(bool) serialize_char(char) serialize_str(&str) serialize_bytes(&[u8])
        serialize_none() serialize_unit() serialize_unit_struct(Name) serialize_unit_variant(Name, u32, Name)
    }

    methods! { -> Self = Finite;
        serialize_seq(Option<usize>) serialize_tuple(usize) serialize_map(Option<usize>)
        serialize_tuple_struct(Name, usize) serialize_tuple_variant(Name, u32, Name, usize)
        serialize_struct(Name, usize) serialize_struct_variant(Name, u32, Name, usize)
    }

    methods! { serialize_some() serialize_newtype_struct(Name) serialize_newtype_variant(Name, u32, Name) }
}

/// The traits of containers, each with its methods that take a part.
macro_rules! containers {
    ($($container:ident: $($name:ident($($ignored:ty)?))+;)*) => {$(
        impl ser::$container for Finite {
            type Ok = ();
            type Error = Error;

            $(fn $name<T: Serialize + ?Sized>(&mut self, $(_: $ignored,)? part: &T) -> Result<()> { part.serialize(Self) })+

            fn end(self) -> Result<()> {
                Ok(())
            }
        }
    )*};
}

containers! {
    SerializeSeq: serialize_element();
    SerializeTuple: serialize_element();
    SerializeTupleStruct: serialize_field();
    SerializeTupleVariant: serialize_field();
    SerializeMap: serialize_key() serialize_value();
    SerializeStruct: serialize_field(Name);
    SerializeStructVariant: serialize_field(Name);
}
