"""The documented JSON API. Programs rely on it: under `/api/v1`, things may be added but never changed."""

from ferrule.audit.auditor import audit_designs, chosen_stages
from ferrule.design.reader import read_design
from ferrule.report import catalogue
from ferrule.report.json_report import Json, audit_json
from ferrule.web.exchange import Call, chosen


def check(call: Call) -> Json:
    stages, strict = chosen_stages(call.query.getlist("stage")), chosen(call.query, "strict", ("true", "false"))
    design = read_design(call.upload(), call.workspace.library, call.query.getlist("rules"))
    return audit_json(audit_designs([design], stages, strict == "true"), call.language)


def rules(call: Call) -> list[Json]:
    known = call.workspace.library.rules_of(call.query.getlist("rules"))
    found = (rule for rule in known.values() if catalogue.matches(rule, call.query.get("pattern", "*")))
    return [catalogue.rule_json(rule, call.language) for rule in found]
