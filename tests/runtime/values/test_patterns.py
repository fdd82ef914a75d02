"""XSD regular expressions. The expectations are from appendix F of XML Schema part 2."""

import random
import re
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from epp_bindings._runtime.values import patterns
from epp_bindings._runtime.values.patterns import Pattern, check_pattern


@pytest.mark.parametrize(
    ("source", "good", "bad"),
    [
        (r"(\w|_){1,80}-\w{1,8}", ["A+B-REP", "_" * 80 + "-实"], ["A-B_C", "_" * 81 + "-a", "-a"]),
        (r"(\+[0-9]{1,3}\.[0-9]{1,14})?", ["", "+1.7035555555"], ["+1.", "+1.2\n", "+1234.5"]),
        ("", [""], ["a"]),
        ("a|", ["", "a"], ["aa"]),
        ("^a$", ["^a$"], ["a"]),
        (".", ["😀", "\t", "\u2028"], ["\n", "\r"]),
        (r"\s", [" ", "\r"], ["\xa0", "\x0c"]),
        (r"\d", ["٣"], ["²"]),
        (r"\w", ["$", "§", "\u0301", "😀"], ["_", " ", "\ue001", "\u0378"]),
        (r"\i\c*", [":a-1", "实·"], ["1", "-", "a b"]),
        (r"\p{L}\P{Lu}", ["实a"], ["aA", "1a"]),
        (r"\p{IsBasicLatin}\p{IsGreek}", ["aα"], ["éα", "aa"]),
        ("[a-z-[aeiou-[e]]]", ["b", "e"], ["a", "1"]),
        ("[^a-z-[1]]", ["2"], ["a", "1"]),
        ("[^a-]", ["b"], ["a", "-"]),
        (r"[\t-\r][\--/][\\-a]", ["\n.^"], ["\n.-", "-.a"]),
        ("(a?){2}b{0}", ["", "aa"], ["aaa", "b"]),
        (".{2,}a|b", ["b", "bba"], ["bbb"]),
        ("(a{2,3}){2,3}", ["a" * 4, "a" * 9], ["a" * 3, "a" * 10]),
        (r"\/\u00e9\ud83d\ude00{2}", ["/é😀😀"], ["/é😀"]),
    ],
)
def test_verdicts(source, good, bad):
    matches = Pattern(source).matches
    assert [text for text in (good + bad) * 2 if matches(text)] == good * 2


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("a(b", "at character 2, this ( is never closed"),
        ("a)", "at character 2, this ) closes nothing"),
        ("[a", "at character 1, this [ is never closed"),
        ("a*?", "at character 3, ? has nothing to repeat"),
        ("(?:a)", "? has nothing to repeat"),
        ("a{,2}", "a count needs a number"),
        ("a{2,1}", "the count {2,1} runs backwards"),
        ("a{99999999999}", "the count is above"),
        ("[z-a]", "the range z-a runs backwards"),
        (r"[a-\d]", "a range must end with one character"),
        ("[]", "the character class is empty"),
        ("[[:alpha:]]", "[ needs a backslash"),
        ("[a-[b]c]", "a subtraction must end"),
        (r"\b", r"XSD has no escape \b"),
        ("\\", "\\ ends the pattern"),
        (r"\pL", "a property needs braces"),
        (r"\p{}", "is not a Unicode category or block"),
        (r"\p{IsElvish}", "is not a Unicode category or block"),
        (r"\ud800", "half a surrogate pair"),
        ("(" * 2000, "nested more than 50 deep"),
    ],
)
def test_an_invalid_pattern_is_explained(source, message):
    with pytest.raises(ValueError, match=re.escape(message)):
        check_pattern(source)


@pytest.mark.parametrize("source", ["(a*)*b", "(a|aa)+b", r"(\w+ ?){1,500}b", "(a{1,99}){1,99}b"])
def test_what_would_make_a_backtracker_run_for_ever(source):
    assert not Pattern(source).matches("a" * 2000)
    assert Pattern(source).matches("a" * 2000 + "b")


def test_the_cache_is_bounded_and_threads_may_share_it(monkeypatch):
    monkeypatch.setattr(patterns, "_MOST_ENTRIES", 300)
    pattern = Pattern("[ab]*a[ab]{9}")  # Over a thousand states.
    rng = random.Random(0)
    texts = ["".join(rng.choices("ab", k=30)) for _ in range(200)]
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(4) as pool:
            verdicts = list(pool.map(pattern.matches, texts))
    finally:
        sys.setswitchinterval(interval)
    assert verdicts == [text[-10] == "a" for text in texts]
    assert len(pattern._states) < 100
