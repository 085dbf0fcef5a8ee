"""The page "My fund" below its title: the fund itself, and a card for each part of its basis."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from dash import html
from dash.development.base_component import Component

from wvp_core.base.language import Language, Text
from wvp_core.declare.fields import BUILT_IN, NONE, File, Number, Switch
from wvp_core.my_fund.basis import FIELDS, LONGEST_NAME, Fund
from wvp_core.my_fund.file import MOST_BYTES

from ..elements import Group, Native, attributes, truth
from ..library.listing import unlisted
from ..library.sections import SECTIONS
from . import file_cards
from . import fund_words as words
from .bits import View, button
from .control import control
from .your_data import zone


@dataclass(frozen=True, kw_only=True)
class FundPage:
    """`files` are those of `library.listing`. `asking`, `tables` and `fresh` name files by their keys."""

    fund: Fund
    on: bool
    refusals: Mapping[str, str]
    status: Text | None
    files: Sequence[View]
    asking: Mapping[str, file_cards.Asking]
    tables: Collection[str]
    fresh: Collection[str]
    language: Language
    prefix: str

    def cards(self) -> list[Component]:
        return [
            self._head(),
            html.Div([self._topic(topic) for topic in words.TOPICS], className="topics"),
            html.P(words.NO_FILES.say(self.language), id="no-files", hidden=bool(self.files)),
            *(self._part(kind) for kind in SECTIONS),
        ]

    def _head(self) -> Component:
        language = self.language
        state = {"value": self.on, "hint": "", "hidden": False}
        chooser = {"type": "file", "accept": ".json", "className": "unseen", "data-most": MOST_BYTES}
        has_members = "members" in self.fund.files
        tools = [
            button(words.EXPORT.say(language), "export", title=words.EXPORT_HELP.say(language)),
            button(words.EXPORT_MEMBERS.say(language), "export", "members") if has_members else None,
            html.Label([Native("input", chooser), words.IMPORT.say(language)], className="import"),
        ]
        status: list[Any] = [self.status.say(language), button(words.UNDO.say(language), "undo")] if self.status else []
        today = [button(words.TODAY.say(language), "today"), html.Span(words.TODAY_HELP.say(language))]
        return html.Section(
            [
                self._name(),
                control("on", Switch(), words.ON, state, None, language),
                html.Div(tools, className="fund-tools"),
                html.P(today, className="today"),
                html.P(status, className="status", role="status"),
            ],
            className="fund-head",
        )

    def _name(self) -> Component:
        refusal = self.refusals.get("name")
        box = {"type": "text", "id": "input-name", "maxLength": LONGEST_NAME, "autoComplete": "off"}
        shown = attributes(aria_invalid=truth(refusal), data_shown=None if refusal else self.fund.name)
        return html.Div(
            [
                html.Label(words.NAME.say(self.language), htmlFor="input-name"),
                Native("input", box | shown),
                refusal and html.P(refusal, className="refusal", role="alert"),
            ],
            className="control fund-name",
            **attributes(data_field="name"),
        )

    def _topic(self, topic: words.Topic) -> Component:
        about = html.P(topic.about.say(self.language), className="takes")
        return html.Section([html.H2(topic.title.say(self.language)), about, *map(self._control, topic.fields)])

    def _part(self, kind: str) -> Component:
        section, language, names = SECTIONS[kind], self.language, words.FILE_FIELDS.get(kind, ())
        takes = html.P(f"{section.takes.say(language)} {words.SOURCES[kind].say(language)}", className="takes")
        settings = [html.H2(section.title.say(language)), *map(self._control, names)]
        return html.Section(
            [
                html.Div([*settings, zone(section, language, self.prefix), takes], className="choosing"),
                html.Div(self._contents(kind, names), className="contents"),
            ],
            className="part",
            **attributes(data_part=kind),
        )

    def _contents(self, kind: str, names: Sequence[str]) -> list[Component]:
        """What is in use, in full, and then the other files of this kind by their names."""
        language, missing = self.language, self.fund.missing()
        used = [self.fund.values[name] for name in names]
        own = sorted((file for file in self.files if file["kind"] == kind), key=lambda file: file["id"] not in used)
        shown: list[Component] = [
            html.P(words.GONE(name=self.fund.file_name(name)).say(language), className="refusal", role="alert")
            for name in names
            if name in missing
        ]
        if said := words.WITHOUT_PREVIEW.get((kind, used[0] if used else "")):
            shown.append(html.P(said.say(language), className="nothing"))
        elif used and used[0] not in {*(file["id"] for file in own)} and kind not in missing:
            in_use = unlisted(kind, used[0], self.fund, language)
            shown.append(Group(file_cards.unlisted(in_use, self.tables, language), key=used[0]))
        if not used and not own:
            shown.append(html.P(words.NO_HISTORY.say(language), className="nothing"))
        for file in own:
            in_full = not names or file["id"] in used
            shown.append(file_cards.listed(file, in_full, self.asking, self.tables, self.fresh, language, self.prefix))
        return shown

    def _control(self, name: str) -> Component:
        field, value = FIELDS[name], self.fund.values[name]
        is_hidden = name == "life_table_female" and self.fund.values["life_table"] == BUILT_IN and value == NONE
        state: dict[str, Any] = {"value": value, "hint": "", "hidden": is_hidden}
        if isinstance(field, Number):
            state["text"] = field.unit.exact(value).digits(self.language)
        elif isinstance(field, File):
            state |= {"options": list(self._options(name, field).items()), "loads_here": True}
        return control(name, field, words.LABELS[name], state, self.refusals.get(name), self.language)

    def _options(self, name: str, field: File[Any]) -> dict[str, str]:
        options = {each: words.LABELS[name].options[each].say(self.language) for each in field.options}
        options |= {file["id"]: file["name"] for file in self.files if file["kind"] == field.kind.name}
        if (value := self.fund.values[name]) not in options:
            own = self.fund.file_name(name)
            options[value] = words.GONE_OPTION(name=own).say(self.language) if name in self.fund.missing() else own
        return options
