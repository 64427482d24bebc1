"""The Learn page. It gets the whole course at once; the server only builds lectures and files."""

import base64
import binascii
from collections.abc import Mapping
from functools import cache, partial
from typing import Any

from treetrace.course import format
from treetrace.course.build import build, build_data
from treetrace.errors import InputError
from treetrace.publishing import bundle
from treetrace.publishing.export import site_of
from treetrace.publishing.worksheets import MOST_SHEETS, zipped_worksheets
from treetrace.ui import worker
from treetrace.ui.components import component
from treetrace.ui.frame import frame

Json = dict[str, Any]


def learn_page() -> None:
    frame("Learn")
    learn = component("mountLearn", *bundle.COURSE_STYLES)
    call = learn(key="learn", data=_ours(), on_call_change=lambda: None).get("call")
    # The reply has a component of its own, so that the course is sent just once.
    reply = None
    if call:
        try:
            reply = _answer(call["name"], call["fields"]) | {"id": call["id"]}
        except InputError as error:
            reply = {"error": str(error), "id": call["id"]}
    component("mountReply")(key="reply", data=reply)


@cache
def _ours() -> Json:
    """It is LearnData in assets/app/learn.js."""
    course = format.ours()
    return {"built": build(course), "source": course.data["chapters"], "sheets": MOST_SHEETS}


def _answer(name: str, fields: Mapping[str, Any]) -> Json:
    if name == "worksheets":
        tree, count, seed = fields["tree"], int(fields["count"]), int(fields["seed"])
        archive = worker.run(partial(zipped_worksheets, tree, count, seed))
        return {"zip": base64.b64encode(archive).decode()}
    if name == "read":
        try:
            lecture = format.from_file(base64.b64decode(fields["file"])).data
        except binascii.Error:
            raise InputError("The file did not arrive whole. Open it again.") from None
        worker.run(partial(build_data, lecture))  # better to find a fault now than in class
        return {"lecture": lecture}
    own = fields.get("lecture")
    built = worker.run(partial(build_data, own)) if own else _ours()["built"]
    return {"html": site_of(built)} if name == "site" else {"built": built}
