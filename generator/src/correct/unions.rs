//! Unions that a tag tells apart: `tag`, `tag_beside` and `variants`.

use heck::ToUpperCamelCase;

use super::{Corrector, fields::new_field, set_text, types::configured_value};
use crate::{
    config::{Placed, TypeEdit, VariantEdit},
    model::{Field, Literal, Origin, Shape, Tagged, TypeDef, TypeId, TypeKind, Variant},
    values::shapes::scalar,
};

impl Corrector<'_> {
    pub(super) fn edit_union(&mut self, id: &TypeId, name: &Placed, edit: &TypeEdit) {
        let said = edit.tag.as_ref().or(edit.tag_beside.as_ref());
        let rivals = [edit.tag.is_some(), edit.tag_beside.is_some(), edit.shape.is_some()];
        if rivals.into_iter().filter(|is_set| *is_set).count() > 1 {
            return self
                .fail(name.error(format!("`{name}` takes only one of `tag`, `tag_beside` and `type`")));
        }
        let old = self.model.types[id].kind.clone();
        let mut tagged = match (&old, said) {
            (_, Some(_)) if !edit.variants.is_empty() => Tagged::default(),
            (TypeKind::Tagged(known), _) => known.clone(),
            (_, Some(_)) if self.model.webhook_event.as_ref() == Some(id) => {
                let forms = self.model.webhooks.iter();
                let variants = forms.map(|it| form(Literal::String(it.name.clone()), it.shape.clone(), name));
                Tagged { variants: variants.collect(), ..Tagged::default() }
            }
            _ => {
                let error = name.error(format!("`{name}` is no tagged union yet"));
                return self
                    .fail(error.help("give it `tag` or `tag_beside`, and `variants: { card: Card }`"));
            }
        };
        if let Some(key) = said {
            (tagged.key, tagged.beside) = (key.to_string(), edit.tag_beside.is_some());
        }
        let mut forms = one_for_each_tag(&tagged);
        let integers = match forms.first() {
            Some(first) => matches!(first.tags[..], [Literal::Integer(_)]),
            None => self.has_integer_tags(id, &tagged, edit),
        };
        for (written, variant) in &edit.variants {
            let Some(tag) = self.literal(written, integers) else { return };
            let may_add = variant.add || said.is_some();
            if self.edit_form(&mut forms, (id, tag), written, variant, may_add).is_none() {
                return;
            }
            // A type that holds its own tag needs only one variant, however many tags it has.
            if let [earlier @ .., new] = &mut forms[..]
                && !tagged.beside
                && variant.rename.is_none()
                && new.place == written.place
                && let Some(same) = earlier.iter().find(|it| it.shape == new.shape)
            {
                new.name.clone_from(&same.name);
            }
        }
        if forms.is_empty() {
            let error = name.error(format!("`{name}` would have no variants"));
            return self.fail(error.help("to take any value, write `type: any`"));
        }
        let shared = if let TypeKind::Object(fields) = &old { &fields[..] } else { &[] };
        self.define_union(id, name, tagged, forms, shared);
    }

    /// None where the entry cannot be applied.
    fn edit_form(
        &mut self,
        forms: &mut Vec<Variant>,
        (id, tag): (&TypeId, Literal),
        written: &Placed,
        edit: &VariantEdit,
        may_add: bool,
    ) -> Option<()> {
        let resource = self.model.types[id].resource.clone();
        let shape = match &edit.shape {
            Some(text) => Some(self.shape(text, &format!("{id} {written}"), resource.as_deref())?),
            None => None,
        };
        let index = match (forms.iter().position(|known| known.tags.contains(&tag)), &shape) {
            (Some(index), _) => index,
            (None, Some(shape)) if may_add => {
                forms.push(form(tag, shape.clone(), written));
                forms.len() - 1
            }
            (None, None) if may_add => {
                self.fail(written.error(format!("the variant `{written}` needs a `type`")));
                return None;
            }
            (None, _) => {
                let known: Vec<_> = forms.iter().flat_map(|it| &it.tags).map(Literal::to_string).collect();
                self.fail_to_find(written, &format!("`{id}` has no variant"), &known);
                return Some(());
            }
        };
        let variant = &mut forms[index];
        variant.shape = shape.unwrap_or_else(|| variant.shape.clone());
        set_text(&mut variant.name, &edit.rename);
        set_text(&mut variant.description, &edit.description);
        if edit.drop {
            forms.remove(index);
            self.state.spent.insert(written.place.clone());
        }
        Some(())
    }

    /// YAML does not say whether `1` is a number, so the field that holds the tag decides.
    fn has_integer_tags(&self, id: &TypeId, tagged: &Tagged, edit: &TypeEdit) -> bool {
        let named = edit.variants.iter().filter_map(|(_, it)| self.find_type(it.shape.as_ref()?));
        let holders: Vec<&TypeDef> = match tagged.beside {
            true => self.holders(id).map(|(_, def)| def).collect(),
            false => named.map(|form| &self.model.types[&form]).collect(),
        };
        let mut fields = holders.into_iter().flat_map(TypeDef::fields).filter(|it| it.name == tagged.key);
        edit.variants.iter().all(|(tag, _)| tag.parse::<i64>().is_ok())
            && !fields.any(|it| *scalar(self.model, self.model.underlying(&it.shape)) == Shape::String)
    }

    /// The objects that have the type as a field, or as the items of one.
    fn holders<'s>(&'s self, id: &'s TypeId) -> impl Iterator<Item = (&'s TypeId, &'s TypeDef)> {
        let holds = move |field: &Field| {
            let mut found = false;
            field.shape.visit(&mut |shape| {
                found |= matches!(self.model.underlying(shape), Shape::Named(it) if it == id)
            });
            found
        };
        self.model.types.iter().filter(move |(_, def)| def.fields().iter().any(holds))
    }

    /// Makes `id` the union of `forms`, which have one tag each. `shared` are the fields that its own table gave it.
    pub(super) fn define_union(
        &mut self,
        id: &TypeId,
        entry: &Placed,
        mut tagged: Tagged,
        forms: Vec<Variant>,
        shared: &[Field],
    ) {
        let is_wrong = |form: &&Variant| match (self.model.underlying(&form.shape), tagged.beside) {
            (Shape::Named(own), _) if own == id => true,
            (shape, false) => !matches!(self.model.kind_of(shape), Some(TypeKind::Object(_))),
            (_, true) => false,
        };
        if let Some(wrong) = forms.iter().find(is_wrong) {
            let (tag, shape) = (&wrong.tags[0], wrong.shape.describe());
            let error = entry.error(format!("the variant `{tag}` of `{id}` cannot be {shape}"));
            return self.fail(error.help(
                "with `tag`, each variant is another object type; for a tag that stands next to the value, write `tag_beside`",
            ));
        }
        tagged.variants.clear();
        for mut form in forms {
            if !tagged.beside {
                form.shape = self.underlying(&form.shape);
                self.give_tag(&form, &tagged.key, entry, shared);
            }
            let is_named =
                |other: &Variant, name: &str| other.name.to_upper_camel_case() == name.to_upper_camel_case();
            if let Some(same) =
                tagged.variants.iter_mut().find(|it| is_named(it, &form.name) && it.shape == form.shape)
            {
                same.tags.append(&mut form.tags);
                continue;
            }
            if tagged.variants.iter().any(|it| is_named(it, &form.name)) {
                form.name = format!("{} {}", form.name, tagged.variants.len() + 1);
            }
            tagged.variants.push(form);
        }
        self.redefine(id, TypeKind::Tagged(tagged));
    }

    /// Gives a variant's type the shared fields that it lacks, and a required field that takes its tag.
    fn give_tag(&mut self, form: &Variant, key: &str, entry: &Placed, shared: &[Field]) {
        let (Shape::Named(id), [tag]) = (&form.shape, &form.tags[..]) else { return };
        let Some(fields) = self.model.types.get_mut(id).and_then(TypeDef::fields_mut) else { return };
        let lacks = |own: &[Field], name: &str| own.iter().all(|field| field.name != name);
        let inherited = shared.iter().filter(|it| it.origin != Origin::Inferred && lacks(fields, &it.name));
        fields.splice(..0, inherited.cloned().collect::<Vec<_>>());
        if lacks(fields, key) {
            fields.insert(0, new_field(&entry.with_text(key), Shape::Any));
        }
        let Some(field) = fields.iter_mut().find(|field| field.name == key) else { return };
        (field.required, field.nullable) = (true, false);
        if field.shape == Shape::Any {
            field.shape = if matches!(tag, Literal::Integer(_)) { Shape::Integer } else { Shape::String };
        }
        if let Shape::Named(listing) = field.shape.clone()
            && let Some(TypeDef { kind: TypeKind::Enum(listed), .. }) = self.model.types.get_mut(&listing)
            && listed.values.iter().all(|known| known.value != *tag)
            && listed
                .values
                .iter()
                .all(|known| std::mem::discriminant(&known.value) == std::mem::discriminant(tag))
        {
            listed.values.push(configured_value(tag.clone(), entry));
        }
    }

    /// Once the fields are final: a tag beside a value must be there to be read.
    pub(super) fn require_tags_beside(&mut self) {
        for (name, edit) in &self.config.types {
            let (Some(key), Some(id)) = (&edit.tag_beside, self.find_type(name)) else { continue };
            if self.model.webhook_event.as_ref() == Some(&id) {
                continue;
            }
            let lacks_tag = |(_, def): &(_, &TypeDef)| def.fields().iter().all(|field| field.name != **key);
            let message = match self.holders(&id).find(lacks_tag) {
                Some((holder, _)) => format!("`{holder}` holds `{name}`, and has no field `{key}` beside it"),
                None if self.holders(&id).next().is_none() => {
                    format!("`{name}` is no field's type, so nothing is beside it")
                }
                None => continue,
            };
            let help =
                "the tag and the value must be fields of one object; for a tag inside the value, write `tag`";
            self.fail(key.error(message).help(help));
        }
    }
}

/// A variant with one tag, named after that or else after its type.
pub(super) fn form(tag: Literal, shape: Shape, entry: &Placed) -> Variant {
    let name = match (&tag, &shape) {
        (Literal::String(text), _) if text.starts_with(char::is_alphabetic) => text.clone(),
        (_, Shape::Named(id)) => id.to_string(),
        _ => format!("tag {tag}"),
    };
    Variant { name, tags: vec![tag], shape, description: String::new(), place: entry.place.clone() }
}

pub(super) fn one_for_each_tag(tagged: &Tagged) -> Vec<Variant> {
    let each = |of: &Variant| {
        of.tags.iter().map(|tag| Variant { tags: vec![tag.clone()], ..of.clone() }).collect::<Vec<_>>()
    };
    tagged.variants.iter().flat_map(each).collect()
}
