//! Edits to fields, wherever they stand: in a type, a body, a query or a response's headers.

use super::{
    Corrector,
    idle::{NUMBERS, leaves},
    set, set_optional_text, set_text,
    types::configured_value,
};
use crate::{
    config::{FieldEdit, FieldEdits, Placed},
    model::{Blank, Enum, Field, Literal, Node, Origin, Role, Shape, TimeUnit, TypeDef, TypeId, TypeKind},
    values::shapes::{Options, suits},
};

impl Corrector<'_> {
    pub(super) fn edit_fields(&mut self, owner: &TypeId, edits: &FieldEdits) {
        let shape = Shape::Named(owner.clone());
        let owners = match self.model.kind_of(self.model.underlying(&shape)) {
            Some(TypeKind::Object(_)) => Vec::new(),
            _ => self.objects_in(&shape),
        };
        for (path, edit) in edits {
            self.edit_field_in(
                if owners.is_empty() { std::slice::from_ref(owner) } else { &owners },
                path,
                edit,
            );
        }
    }

    /// Edits the fields of the objects that `shape` is, or holds as items.
    pub(super) fn edit_fields_of(&mut self, shape: &Shape, edits: &FieldEdits) {
        let Some((first, _)) = edits.first() else { return };
        let owners = self.objects_in(shape);
        if owners.is_empty() {
            let error = first.error(format!("there is no object here that could have a field `{first}`"));
            return self.fail(error.help("add one under `types`, and name it here with `type`"));
        }
        edits.iter().for_each(|(path, edit)| self.edit_field_in(&owners, path, edit));
    }

    /// The object types that a value or its items can be: several, for a union.
    fn objects_in(&self, shape: &Shape) -> Vec<TypeId> {
        let (mut objects, mut queue) = (Vec::new(), vec![shape]);
        let mut next = 0;
        while let Some(shape) = queue.get(next).copied() {
            next += 1;
            for option in Options::of(self.model, shape).shapes {
                let inner: Vec<&Shape> = match (option, self.model.kind_of(option)) {
                    (Shape::Array(item) | Shape::Map(item), _) => vec![item],
                    (_, Some(TypeKind::Tagged(tagged))) => {
                        tagged.variants.iter().map(|it| &it.shape).collect()
                    }
                    (Shape::Named(id), Some(TypeKind::Object(_))) if !objects.contains(id) => {
                        objects.push(id.clone());
                        continue;
                    }
                    _ => continue,
                };
                for shape in inner {
                    queue.extend((!queue.contains(&shape)).then_some(shape));
                }
            }
        }
        objects
    }

    /// Edits a field in each of a union's forms that has it. One that none has is added to all.
    fn edit_field_in(&mut self, owners: &[TypeId], path: &Placed, edit: &FieldEdit) {
        let has = |owner: &&TypeId| {
            let leads = |field: &Field| {
                path.strip_prefix(&field.name).is_some_and(|it| it.is_empty() || it.starts_with(['.', '[']))
            };
            self.model.types.get(*owner).is_some_and(|def| def.fields().iter().any(leads))
        };
        let mut chosen: Vec<_> = owners.iter().filter(has).collect();
        if chosen.is_empty() {
            chosen.extend(owners.iter().take(if edit.add { owners.len() } else { 1 }));
        }
        chosen.into_iter().for_each(|owner| self.edit_field_at(owner, path, edit));
    }

    /// `path` is a wire name, or several with dots between them.
    fn edit_field_at(&mut self, owner: &TypeId, path: &Placed, edit: &FieldEdit) {
        let Some(TypeDef { kind: TypeKind::Object(fields), resource, .. }) = self.model.types.get(owner)
        else {
            return self.fail(path.error(format!("`{owner}` is not an object, so it has no field `{path}`")));
        };
        let resource = resource.clone();
        let index = fields.iter().position(|field| field.name == **path);
        let nested = fields.iter().find_map(|field| {
            let rest = path.strip_prefix(&field.name)?.trim_start_matches("[]").strip_prefix('.')?;
            Some((field.shape.clone(), path.with_text(rest)))
        });
        let mut field = match (index, nested) {
            (Some(index), _) => fields[index].clone(),
            (None, Some((shape, rest))) => {
                return match &self.objects_in(&shape)[..] {
                    [] => self.fail(path.error(format!("`{path}` leads into a field that is not an object"))),
                    inner => self.edit_field_in(inner, &rest, edit),
                };
            }
            // The examples may yet show the object that a dotted name leads into.
            (None, None) if edit.add && (self.state.checked || !path.contains('.')) => {
                new_field(path, Shape::Any)
            }
            (None, None) => {
                let known: Vec<String> = fields.iter().map(|field| field.name.clone()).collect();
                return self.fail_to_find(path, &format!("`{owner}` has no field"), &known);
            }
        };

        self.refuse_parameter_keys(path, edit);
        if edit.drop {
            // Until it is removed it takes anything, so that checking has nothing to say about it.
            field = Field { nullable: true, ..new_field(path, Shape::Any) };
            self.state.dropped_fields.insert((owner.clone(), field.name.clone()));
        } else {
            self.edit_field(&mut field, path, edit, &owner.0, resource.as_deref());
            if let Some(rust_type) = edit.rust_type.as_ref().filter(|_| self.state.checked) {
                self.state.field_paths.push((owner.clone(), field.name.clone(), rust_type.clone()));
            }
        }
        let Some(fields) = self.model.types.get_mut(owner).and_then(TypeDef::fields_mut) else { return };
        match index {
            Some(index) => fields[index] = field,
            None => fields.push(field),
        }
    }

    pub(super) fn refuse_parameter_keys(&mut self, name: &Placed, edit: &FieldEdit) {
        if edit.location.is_some() || edit.fixed.is_some() || edit.odata_filter.is_some() {
            self.fail(
                name.error(format!(
                    "`{name}` is no parameter, so it takes no `in`, `fixed` or `odata_filter`"
                )),
            );
        }
        if edit.style.is_some() {
            let error = name.error(format!("`{name}` takes no `style` here"));
            self.fail(error.help("give it under an operation's `parameters`, or the `fields` of its `body`"));
        }
    }

    /// `owner` names any type that the field needs.
    pub(super) fn edit_field(
        &mut self,
        field: &mut Field,
        name: &Placed,
        edit: &FieldEdit,
        owner: &str,
        resource: Option<&str>,
    ) {
        let type_name = format!("{owner} {}", field.name);
        if let Some(shape) = edit.shape.as_ref().and_then(|text| self.shape(text, &type_name, resource)) {
            if shape != field.shape {
                (field.also_reads, field.constraints, field.default, field.blank) = Default::default();
            }
            (field.shape, field.origin) = (shape, Origin::Configured);
        }
        if !edit.one_of.is_empty() {
            self.limit_to_values(field, name, &edit.one_of, &type_name, resource);
        }
        if let Some(time) = edit.unix_time {
            self.set_unix_time(field, name, time.unit(), edit.shape.is_some());
        }
        if let Some(written) = &edit.blank {
            field.blank = Blank::ALL.into_iter().find(|blank| blank.json() == *written);
            if field.blank.is_none() && written != "none" {
                let error = name.error(format!("{written} cannot be the `blank` of `{name}`"));
                self.fail(error.help("write `\"\"`, `[]`, `{}` or `false`, or `none` for no blank"));
            }
        }
        set_optional_text(&mut field.rename, &edit.rename);
        set_text(&mut field.description, &edit.description);
        set(&mut field.required, &edit.required);
        set(&mut field.nullable, &edit.nullable);
        set(&mut field.read_only, &edit.read_only);
        set(&mut field.write_only, &edit.write_only);
        set(&mut field.deprecated, &edit.deprecated);
        set(&mut field.also_reads, &edit.also_reads);
        field.default = edit.default.clone().or(field.default.take());
        let limits = &mut field.constraints;
        set_optional_text(&mut limits.format, &edit.format);
        limits.minimum = edit.minimum.or(limits.minimum);
        limits.maximum = edit.maximum.or(limits.maximum);
        limits.min_length = edit.min_length.or(limits.min_length);
        limits.max_length = edit.max_length.or(limits.max_length);
        let is_inverted = limits.minimum.zip(limits.maximum).is_some_and(|(least, most)| least > most)
            || limits.min_length.zip(limits.max_length).is_some_and(|(least, most)| least > most);
        if is_inverted {
            self.fail(name.error(format!("the lower limit of `{name}` is above its upper limit")));
        }
        if let Some(default) = &edit.default
            && !suits(self.model, &field.shape, &Node::from(default.clone()))
        {
            let message =
                format!("`{name}` is {}, so its default cannot be {default}", field.shape.describe());
            self.fail(name.error(message));
        }
        self.warn_of_field_keys(field, name, edit);
        // Checking must not undo these, but first it settles the type where the config gives none.
        if self.state.checked && narrows(edit) {
            field.origin = Origin::Configured;
        }
    }

    /// A field that is no number becomes an integer, unless the entry gives its type.
    fn set_unix_time(&mut self, field: &mut Field, name: &Placed, unit: Option<TimeUnit>, is_typed: bool) {
        if unit.is_some() && !leaves(self.model, &field.shape).iter().all(|leaf| NUMBERS.contains(leaf)) {
            if is_typed || !self.model.is_scalar(&field.shape) {
                let error =
                    name.error(format!("`{name}` is {}, so it is no Unix time", field.shape.describe()));
                return self.fail(
                    error.help("write `type: integer`, with `also_reads: [string]` if it comes in quotes"),
                );
            }
            (field.shape, field.origin) = (Shape::Integer, Origin::Configured);
            (field.constraints, field.default) = Default::default();
        }
        field.constraints.unix_time = unit;
    }

    /// Makes the field, or its items, an enum of exactly these values.
    fn limit_to_values(
        &mut self,
        field: &mut Field,
        name: &Placed,
        written: &[Placed],
        type_name: &str,
        resource: Option<&str>,
    ) {
        let is_array = matches!(field.shape, Shape::Array(_));
        let item = match &field.shape {
            Shape::Array(item) => self.underlying(item),
            other => self.underlying(other),
        };
        let known = match &item {
            Shape::Named(id) => self.model.types.get(id).map(|def| (id, def)),
            _ => None,
        };
        let (own_type, old_values) = match known {
            Some((id, TypeDef { kind: TypeKind::Enum(old), role, aliases, .. })) => {
                ((*role == Role::Part && aliases.is_empty()).then(|| id.clone()), old.values.clone())
            }
            _ => (None, Vec::new()),
        };
        let integers = match (&item, old_values.first()) {
            (_, Some(old)) => matches!(old.value, Literal::Integer(_)),
            (Shape::Integer, _) => true,
            (Shape::String, _) => false,
            _ => written.iter().all(|value| value.parse::<i64>().is_ok()),
        };
        let mut listed = Enum::default();
        for value in written {
            let Some(literal) = self.literal(value, integers) else { return };
            if !listed.values.iter().any(|earlier| earlier.value == literal) {
                let old = old_values.iter().find(|old| old.value == literal).cloned();
                listed.values.push(old.unwrap_or_else(|| configured_value(literal, value)));
            }
        }
        let kind = TypeKind::Enum(listed);
        let id =
            own_type.unwrap_or_else(|| self.make_type(name, type_name, resource, Role::Part, kind.clone()));
        if let Some(def) = self.model.types.get_mut(&id) {
            (def.kind, def.origin) = (kind, Origin::Configured);
        }
        field.shape = if is_array { Shape::array(Shape::Named(id)) } else { Shape::Named(id) };
        field.origin = Origin::Configured;
    }
}

pub(super) fn new_field(name: &Placed, shape: Shape) -> Field {
    Field { origin: Origin::Configured, ..Field::new(name.to_string(), shape, &name.place) }
}

/// Whether the edit can make a field refuse a value that it took.
fn narrows(edit: &FieldEdit) -> bool {
    edit.required == Some(true)
        || edit.nullable == Some(false)
        || edit.also_reads.is_some()
        || edit.blank.is_some()
        || edit.minimum.or(edit.maximum).is_some()
        || edit.min_length.or(edit.max_length).is_some()
}
