"""The likeliest code page of a file that is not Unicode.

A graph has a few short names, which is too little for charset-normalizer alone. So each page is
first asked how many of the words would be spelled in one language's letters.
"""

import re
from typing import NamedTuple


class Page(NamedTuple):
    title: str
    alphabets: tuple[str, ...]  # each language's letters beyond ASCII, as in a character class
    latin: bool = False  # they stand among ASCII letters
    common: bytes = b""  # for a page of two bytes a character, the range of the common first bytes


PAGES = {
    "cp1252": Page(
        "Western",
        (
            "äöüßé",
            "àâçéèêëîïôùûüœ",
            "áéíñóúü",
            "áàâãçéêíóôõúü",
            "àèéìòù",
            "åäöé",
            "åæøé",
        ),
        latin=True,
    ),
    "cp1250": Page(
        "Central European",
        ("ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "áéíóöőúüű", "ăâîşţ", "čćđšž"),
        latin=True,
    ),
    "cp1254": Page("Turkish", ("çğıİöşüâ",), latin=True),
    "cp1257": Page("Baltic", ("ąčęėįšųūž", "āčēģīķļņšūž", "äõöüšž"), latin=True),
    "cp1251": Page("Cyrillic", ("а-яё", "а-щьюяєіїґ", "а-шђјљњћџ")),
    "koi8_r": Page("Cyrillic, KOI8-R", ("а-яё",)),
    "cp1253": Page("Greek", ("ΐά-ώ",)),
    "cp1255": Page("Hebrew", ("א-ת",)),
    "cp1256": Page("Arabic", ("ء-يپچژگک",)),
    "gbk": Page("Simplified Chinese", ("一-鿿",), common=b"\xb0\xd7"),
    "cp950": Page("Traditional Chinese", ("一-鿿",), common=b"\xa4\xc6"),
    "cp932": Page("Japanese", ("一-鿿ぁ-ヿ",), common=b"\x81\x98"),
    "cp949": Page("Korean", ("가-힣",), common=b"\xb0\xc8"),
}
_WORD = re.compile(r"(?:[a-zA-Z]|[^\0-\x7f])+")
_PUNCTUATION = re.compile("[\xa0–—‘’“”„«»…€°·×→←，、：；（）　]")
_HANGUL = 7  # its bytes are among those of Chinese, which would seldom keep to them for so long
# Greek marks each word's stress.
_VOWELS = {"cp1251": "аеёиоуыэюяєії", "koi8_r": "аеёиоуыэюя", "cp1253": "άέήίόύώ"}


def likeliest(data: bytes, near: int) -> str:
    start = data.rfind(b"\n", 0, near) + 1
    sample = data[start : start + 20_000]
    sample = sample[: sample.rfind(b"\n")] if len(sample) == 20_000 else sample
    if _is_mostly_utf8(sample):
        return "cp1252"
    scores = {page: _score(sample, page) for page in PAGES}
    best = [page for page, score in scores.items() if score == max(scores.values())]
    if "cp949" in best and len(set(re.findall("[가-힣]", sample.decode("cp949")))) >= _HANGUL:
        return "cp949"
    if len(best) == 1 or PAGES[best[0]].latin:
        return best[0]
    from charset_normalizer import from_bytes  # slow to import, and seldom needed

    guess = from_bytes(sample, cp_isolation=best).best()
    return guess.encoding if guess and guess.encoding in best and guess.coherence else best[0]


def _is_mostly_utf8(sample: bytes) -> bool:
    text = sample.decode(errors="replace")
    return len(re.findall("[^\0-\x7f]", text)) > 4 * text.count("\ufffd")


def _score(sample: bytes, name: str) -> float:
    """The share of the bytes beyond ASCII that would be in well-spelled words."""
    try:
        text = _PUNCTUATION.sub(" ", sample.decode(name))
    except UnicodeDecodeError:
        return -1
    words = {word for word in _WORD.findall(text) if not word.isascii()}
    if sum(map(len, words)) <= PAGES[name].latin:  # one stray letter is no other script
        return 1
    return max(
        sum(len(word) * _spelling(word, name, alphabet) for word in words) / sum(map(len, words))
        for alphabet in PAGES[name].alphabets
    )


def _spelling(word: str, name: str, alphabet: str) -> float:
    page, foreign = PAGES[name], re.sub("[a-zA-Z]", "", word)
    if not re.fullmatch(f"(?i)[{alphabet}]+", foreign):
        return 0
    if page.common:
        usual = sum(page.common[0] <= c.encode(name)[0] <= page.common[1] for c in foreign)
        return usual / len(foreign) * (1 if foreign == word else 0.7)
    if word[1:] != word[1:].lower() and not word.isupper():
        return 0.3 * page.latin  # capitals amid small letters
    if page.latin:
        return 1 if len(foreign) <= 0.75 * len(word) else 0.2
    voiced = name not in _VOWELS or len(word) < 3 or re.search(f"(?i)[{_VOWELS[name]}]", word)
    return (foreign == word) * (1 if voiced else 0.5) * (0.9 if word[1:].isupper() else 1)


def choices(data: bytes) -> dict[str, str]:
    """The pages that the file could be in, each with a word as it would then read."""
    found = re.search(rb"[A-Za-z]{0,12}[\x80-\xff][@-~\x80-\xff]{0,23}", data)
    word, sample = found[0] if found else b"", data if len(data) < 20_000 else b""
    return {
        name: f"{page.title}: {word.decode(name, 'ignore')}"
        for name, page in PAGES.items()
        if "\ufffd" not in sample.decode(name, "replace")
    }
