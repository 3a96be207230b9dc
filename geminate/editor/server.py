"""The language server: the protocol's requests, turned into questions about files."""

from __future__ import annotations

import asyncio
import contextlib
import re
from collections.abc import Iterator
from pathlib import Path

from lsprotocol import types
from pygls import uris
from pygls.exceptions import JsonRpcException
from pygls.lsp.server import LanguageServer

from geminate import __version__
from geminate.dsl.compiler import compile_spec
from geminate.dsl.diagnostics import Diagnostic, Source, Span, SpecError
from geminate.dsl.formatter import format_source
from geminate.editor.assist import Cursor, Refusal
from geminate.editor.files import Files, canonical

_PAUSE = 0.15  # seconds without a keystroke before the spec is checked
_SEVERITIES = {"error": types.DiagnosticSeverity.Error, "warning": types.DiagnosticSeverity.Warning}
_KINDS = {
    "keyword": types.CompletionItemKind.Keyword,
    "function": types.CompletionItemKind.Function,
    "set": types.CompletionItemKind.Enum,
    "label": types.CompletionItemKind.EnumMember,
    "quantity": types.CompletionItemKind.Variable,
}


class Server(LanguageServer):
    def __init__(self) -> None:
        super().__init__("geminate", __version__, types.TextDocumentSyncKind.Full)
        self._pending: asyncio.TimerHandle | None = None
        self._marked: set[str] = set()

    def files(self) -> Files:
        documents = self.workspace.text_documents.values()
        return Files({_path(document.uri): document.source for document in documents})

    def uri(self, source: Source) -> str:
        """As the editor spells it, for a file that it has open."""
        path = canonical(source.path)
        opened = (uri for uri in self.workspace.text_documents if _path(uri) == path)
        known = next((self.workspace.text_documents[uri].uri for uri in opened), None)
        return known or path.as_uri()

    def range(self, span: Span) -> types.Range:
        return types.Range(*(self._position(span.source, at) for at in (span.start, span.end)))

    def location(self, span: Span) -> types.Location:
        return types.Location(self.uri(span.source), self.range(span))

    def _position(self, source: Source, offset: int) -> types.Position:
        before = source.text[source.text.rfind("\n", 0, offset) + 1 : offset]
        units = self.workspace.position_codec.client_num_units(before)  # type: ignore[no-untyped-call,unused-ignore]
        return types.Position(source.text.count("\n", 0, offset), units)

    def cursor(self, uri: str, position: types.Position) -> Cursor:
        files, path = self.files(), _path(uri)
        lines = [f"{line}\n" for line in files.read(path).text.split("\n")]
        place = self.workspace.position_codec.position_from_client_units(lines, position)
        offset = sum(map(len, lines[: place.line])) + place.character
        root = self.workspace.root_path
        return Cursor(files, path, offset, canonical(root) if root else None)

    def check_soon(self) -> None:
        if self._pending:
            self._pending.cancel()
        self._pending = asyncio.get_running_loop().call_later(_PAUSE, self._check)

    def _check(self) -> None:
        files = self.files()
        opened = [document.uri for document in self.workspace.text_documents.values()]
        found: dict[str, list[types.Diagnostic]] = {uri: [] for uri in (*self._marked, *opened)}
        mains = sorted({files.main_spec(path) for path in files.buffers})
        for fault in dict.fromkeys(fault for main in mains for fault in _faults(files, main)):
            found.setdefault(self.uri(fault.span.source), []).append(
                types.Diagnostic(
                    self.range(fault.span),
                    fault.message + f"\nhint: {fault.hint}" * bool(fault.hint),
                    _SEVERITIES[fault.severity],
                    source="geminate",
                )
            )
        for uri, diagnostics in found.items():
            self.text_document_publish_diagnostics(types.PublishDiagnosticsParams(uri, diagnostics))
        self._marked = {uri for uri, diagnostics in found.items() if diagnostics}


def _path(uri: str) -> Path:
    """A buffer that was never saved gets a path at which no file lies."""
    return canonical(uris.to_fs_path(uri) or Path("/unsaved", re.sub(r"\W", "_", uri)))


def _faults(files: Files, main: Path) -> list[Diagnostic]:
    try:
        faults = list(compile_spec(main, read=files.read).warnings)
    except SpecError as error:
        faults = error.diagnostics
    top = Span(files.read(main), 0, 0)
    return [
        f if f.span.source.path else Diagnostic(top, f.message, f.hint, f.severity) for f in faults
    ]


@contextlib.contextmanager
def _refusals_as_errors() -> Iterator[None]:
    try:
        yield
    except Refusal as refusal:
        raise JsonRpcException(str(refusal), types.LSPErrorCodes.RequestFailed.value) from None


server = Server()


@server.feature(types.TEXT_DOCUMENT_DID_OPEN)
@server.feature(types.TEXT_DOCUMENT_DID_CHANGE)
@server.feature(types.TEXT_DOCUMENT_DID_SAVE)
@server.feature(types.TEXT_DOCUMENT_DID_CLOSE)
@server.feature(types.WORKSPACE_DID_CHANGE_WATCHED_FILES)
def _changed(*_: object) -> None:
    server.check_soon()


@server.feature(types.TEXT_DOCUMENT_HOVER)
def _hover(request: types.HoverParams) -> types.Hover | None:
    text = server.cursor(request.text_document.uri, request.position).hover()
    return types.Hover(types.MarkupContent(types.MarkupKind.Markdown, text)) if text else None


@server.feature(types.TEXT_DOCUMENT_DEFINITION)
def _definition(request: types.DefinitionParams) -> list[types.Location]:
    cursor = server.cursor(request.text_document.uri, request.position)
    return [server.location(span) for span in cursor.definitions()]


@server.feature(types.TEXT_DOCUMENT_REFERENCES)
def _references(request: types.ReferenceParams) -> list[types.Location]:
    cursor = server.cursor(request.text_document.uri, request.position)
    left_out = [] if request.context.include_declaration else cursor.definitions()
    return [server.location(span) for span in cursor.references() if span not in left_out]


@server.feature(types.TEXT_DOCUMENT_PREPARE_RENAME)
def _prepare_rename(request: types.PrepareRenameParams) -> types.Range:
    cursor = server.cursor(request.text_document.uri, request.position)
    with _refusals_as_errors():
        return server.range(cursor.check_renamable())


@server.feature(types.TEXT_DOCUMENT_RENAME)
def _rename(request: types.RenameParams) -> types.WorkspaceEdit:
    cursor = server.cursor(request.text_document.uri, request.position)
    with _refusals_as_errors():
        spans = cursor.rename(request.new_name)
    changes: dict[str, list[types.TextEdit]] = {}
    for span in spans:
        edit = types.TextEdit(server.range(span), request.new_name)
        changes.setdefault(server.uri(span.source), []).append(edit)
    if cursor.is_named_in_data():
        reminder = f"Data files are not changed: rename `{spans[0].text}` in them too."
        server.window_show_message(types.ShowMessageParams(types.MessageType.Info, reminder))
    return types.WorkspaceEdit(changes=dict(changes))


@server.feature(types.TEXT_DOCUMENT_COMPLETION, types.CompletionOptions(trigger_characters=['"']))
def _completion(request: types.CompletionParams) -> list[types.CompletionItem]:
    return [
        types.CompletionItem(text, kind=_KINDS[kind], detail=detail, documentation=description)
        for text, kind, detail, description in server.cursor(
            request.text_document.uri, request.position
        ).suggestions()
    ]


@server.feature(types.TEXT_DOCUMENT_FORMATTING)
def _formatting(request: types.DocumentFormattingParams) -> list[types.TextEdit]:
    source = server.files().read(_path(request.text_document.uri))
    try:
        text = format_source(source)
    except SpecError:  # the errors are on show already
        return []
    whole = server.range(Span(source, 0, len(source.text)))
    return [] if text == source.text else [types.TextEdit(whole, text)]
