# Numbers in digits with their endings. The hyphen may be left out.

Tests:
  Cardinals:
    10+Num+Card+Sg+All+Use/NoSugg: [10-le, 10le]
    3+Num+Card+Sg+Com+Use/NoSugg: [3-ga, 3ga]
    2-3+Num+Card+Sg+Trm+Use/NoSugg: [2-3-ni, 2-3ni]
  Ordinals:
    1990+Num+Ord+Pl+Ela+Use/NoSugg: [1990-ndatest, 1990ndatest]
    1990+Num+Ord+Pl+Nom+Use/NoSugg: [1990-ndad, 1990ndad]
    90+Num+Ord+Pl+Ade+Use/NoSugg: [90-ndatel, 90ndatel, "~90-nendatel", "~90-datel"]
  Fractions:
    10+N+Sg+Par+Use/NoSugg: [10-ndikku, 10ndikku]
  Compounds:
    5+Num+Card+Use/NoSugg#aastane+A+Sg+Nom: [5-aastane, 5aastane, "~5-aastne"]
    2-3+Num+Card+Use/NoSugg#päevane+A+Sg+Nom: [2-3-päevane, 2-3päevane]
