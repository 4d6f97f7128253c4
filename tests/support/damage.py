"""Random damage to the start of a file, where its header is."""

from hypothesis import strategies as st

DAMAGE = st.lists(
    st.tuples(
        st.integers(0, 2000),
        st.integers(0, 6),
        st.binary(max_size=3) | st.sampled_from([b"\n", b",", b";", b'"', b"9e99", b"-", b":"]),
    ),
    min_size=1,
    max_size=6,
)
KEPT = st.sampled_from([None, None, 7, 60, 300])


def damaged(whole, damage, kept):
    content = bytearray(whole)
    for position, length, insert in damage:
        at = position % min(len(content) + 1, 1200)
        # Half of the damage leaves the later bytes in their places, as binary formats need.
        content[at : at + (len(insert) if length % 2 else length)] = insert
    return bytes(content[:kept])
