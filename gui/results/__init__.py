"""A tab for each study. `STUDY.py`, where there is one, exports a `TAB` that adds to the generic one."""
