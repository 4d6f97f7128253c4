"""Print a sample sheet of mmash with a row for each man's sleep and one for his waking hours.

Usage: python examples/sleep_sheet.py > sleep.csv, after `./run aci` has fetched the database.
"""

import csv
from pathlib import Path

print("record,path,dataset,group,subject,condition,from_clock,to_clock")
for path in sorted(Path("resources/mmash/1.0.0").glob("user_*/sleep.csv")):
    if spells := list(csv.DictReader(path.read_text().splitlines())):
        name, asleep, up = path.parent.name, spells[0]["Onset Time"], spells[-1]["Out Bed Time"]
        for condition, start, end in (("awake", up, asleep), ("asleep", asleep, up)):
            print(
                f"{name}_{condition},{name}/RR.csv,mmash,healthy,{name},{condition},{start},{end}"
            )
