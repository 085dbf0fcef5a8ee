"""What the page "My fund" does to the fund. The callback in files.py passes these actions on."""

from dataclasses import dataclass, field, replace
from typing import Any, Literal

from pydantic import Base64Bytes, BaseModel, ConfigDict

from wvp_core.base.errors import FileError, InputError
from wvp_core.base.language import Language, Text
from wvp_core.declare.fields import Number
from wvp_core.my_fund.basis import DUTCH_FUND_TODAY, FIELDS, Fund
from wvp_core.my_fund.file import MOST_BYTES, TOO_LARGE

from ..export.captions import as_typed
from ..layout.fund_words import TITLE, TODAY
from ..library import fund_editing, intake
from ..library.allowance import Allowance
from ..library.shelf import Shelf
from ..state.names import read_name
from ..state.own_fund import KEY, OwnFund, write_own
from ..text import words

_NOT_IMPORTED = Text("“{name}” was not imported. {cause}", "“{name}” is niet geïmporteerd. {cause}")
_NOT_OPENED = Text("The browser cannot read it.", "De browser kan het niet lezen.")
_IMPORTED = Text("Imported: {fund}.", "Geïmporteerd: {fund}.")
_TODAY = Text("The basis is now that of a Dutch fund today.", "De grondslagen zijn nu die van een Nederlands fonds.")


class FundAction(BaseModel):
    """`type` and `choose` are those of a control. "import" has the file's `size` and `content`, and its name."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    kind: Literal["type", "choose", "today", "export", "import", "undo"]
    field: str = ""
    value: str = ""
    size: int = 0
    content: Base64Bytes | None = None


@dataclass
class Editing:
    """One request's work on the fund. `status` says what was replaced, so that the page can offer to undo it."""

    own: OwnFund
    shelf: Shelf
    language: Language
    allowance: Allowance = field(default_factory=Allowance)
    refusals: dict[str, str] = field(default_factory=dict)
    messages: list[Text] = field(default_factory=list)
    status: Text | None = None
    download: tuple[str, str] | None = None
    is_changed: bool = False

    @property
    def fund(self) -> Fund:
        return fund_editing.with_names(self.own.fund or Fund(TITLE.say(self.language)), self.shelf)

    def change(self, fund: Fund, on: bool | None = None) -> None:
        """The first setting turns My fund on."""
        self.own = OwnFund(fund, (self.own.on or self.own.fund is None) if on is None else on)
        self.is_changed = True

    @property
    def keep(self) -> dict[str, Any]:
        return {KEY: write_own(self.fund, self.own.on)} if self.is_changed else {}

    def perform(self, action: FundAction) -> None:
        try:
            self._perform(action)
        except InputError as error:
            self.refusals[action.field] = words.NOT_USED(allowed=error.allowed).say(self.language)
        except (FileError, OSError) as error:
            cause = error.text if isinstance(error, FileError) else intake.disk_fault(error)
            self.messages.append(_NOT_IMPORTED(name=action.value, cause=cause) if action.kind == "import" else cause)

    def _perform(self, action: FundAction) -> None:
        fund = self.fund
        match action.kind, action.field:
            case "type", "name":
                self.change(replace(fund, name=read_name(action.value) or TITLE.say(self.language)))
            case "choose", "on":
                self.change(fund, on=action.value == "true")
            case "type" | "choose", name:
                declared = FIELDS.get(name)
                value = (
                    declared.read(name, action.value, as_shown=True) if isinstance(declared, Number) else action.value
                )
                self.change(fund.changed({name: value}))
            case "today", _:
                is_unnamed = fund.name in (TITLE.en, TITLE.nl)
                name = TODAY.say(self.language) if is_unnamed else fund.name
                self.change(replace(fund.changed(DUTCH_FUND_TODAY), name=name), on=True)
                self.status = _TODAY
            case "export", _:
                content = fund_editing.exported(fund, self.shelf, with_members=action.value == "members")
                self.download = (
                    "-".join(filter(None, ["wvp-fund", as_typed([fund.name])])) + ".json",
                    content.decode(),
                )
            case "import", _:
                if action.content is None:
                    raise FileError(TOO_LARGE if action.size > MOST_BYTES else _NOT_OPENED)
                self.change(fund_editing.imported(action.content, self.shelf, self.allowance), on=True)
                self.status = _IMPORTED(fund=self.fund.name)
