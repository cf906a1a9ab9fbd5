"""The JSON Schema of a job file, for editors. `python -m dcc.job.schema` prints schemas/job.schema.json."""

from __future__ import annotations

import json
from typing import Any

from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue, models_json_schema

from dcc.job.conditions import ConditionKeys
from dcc.job.settings import Job, MeasurementKeys
from dcc.procedures.registry import BUILT_IN, find
from dcc.settings.base import Settings


class ForToml(GenerateJsonSchema):
    """TOML has no null, and a default here is an object of ours."""

    def nullable_schema(self, schema: Any) -> JsonSchemaValue:
        return self.generate_inner(schema["schema"])

    def default_schema(self, schema: Any) -> JsonSchemaValue:
        return self.generate_inner(schema["schema"])

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


def job_schema() -> dict[str, Any]:
    procedures = {name: find(name).settings for name in BUILT_IN}
    models: list[type[Settings]] = [Job, MeasurementKeys, ConditionKeys, *procedures.values()]
    references, whole = models_json_schema([(model, "validation") for model in models], schema_generator=ForToml)
    definitions = whole["$defs"]
    named = {model: reference["$ref"].rpartition("/")[2] for (model, _), reference in references.items()}
    job, common = definitions.pop(named[Job]), definitions.pop(named[MeasurementKeys])["properties"]
    for settings in procedures.values():
        definitions[named[settings]]["properties"] |= common
    chosen = [
        {"if": {"properties": {"procedure": {"const": name}}}, "then": references[settings, "validation"]}
        for name, settings in procedures.items()
    ]
    job["properties"]["measurements"]["items"] = {"type": "object", "required": ["procedure"], "allOf": chosen}
    condition = {"anyOf": [{"type": ["string", "number"]}, references[ConditionKeys, "validation"]]}
    job["properties"]["conditions"]["additionalProperties"] = condition
    job["properties"]["extends"] = {"type": "string"}
    # A profile may hold any table or any key of one, so no single file must have them.
    tables = [definitions[table["$ref"].rpartition("/")[2]] for table in job["properties"].values() if "$ref" in table]
    for table in (job, *tables):
        table.pop("required", None)
    return {"$schema": ForToml.schema_dialect, **job, "title": "dcc job or profile", "$defs": definitions}


def as_text(schema: dict[str, Any]) -> str:
    """A line for each definition, so that a change shows in a diff."""
    lines = ",\n".join(f"  {json.dumps(name)}: {json.dumps(each)}" for name, each in schema["$defs"].items())
    rest = json.dumps({key: value for key, value in schema.items() if key != "$defs"})
    return f'{rest[:-1]},\n "$defs": {{\n{lines}\n}}}}\n'


if __name__ == "__main__":
    print(as_text(job_schema()), end="")
