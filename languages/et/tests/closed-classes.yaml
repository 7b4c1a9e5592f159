# Pronouns, numerals, and the tokens that are not ordinary words.

Tests:
  Personal pronouns:
    mina+Pron+Sg+Nom: ma
    mina+Pron+Sg+Nom+Emph: mina
    mina+Pron+Sg+All: mulle
    tema+Pron+Sg+Ade+Foc/gi+Emph: temalgi
    meie+Pron+Pl+Com: meiega
    meie+Pron+Pl+Com+Use/NotNorm: meitega
    nemad+Pron+Pl+Par: neid
  Other pronouns:
    see+Pron+Pl+Gen: nende
    seesama+Pron+Sg+Ine: sellessamas
    keegi+Pron+Sg+All: kellelegi
    keegi+Pron+Sg+All+Use/NotNorm: kellegile
    kumbki+Pron+Sg+Ela: kummastki
    igaüks+Pron+Sg+Ade: igaühel
  Numerals:
    kaks+Num+Card+Sg+Gen: kahe
    viis+Num+Card+Sg+Par: viit
    kaksteist+Num+Card+Sg+Ade: kaheteistkümnel
    kolmkümmend+Num+Card+Sg+Gen: kolmekümne
    kakssada+Num+Card+Sg+Com: kahesajaga
    kolmas+Num+Ord+Pl+Par: kolmandaid
  Numbers, acronyms and abbreviations:
    1995+Num+Ord+Sg+Ade+Use/NoSugg: [1995ndal, 1995-ndal]
    USA+ACR+Sg+Ine: [USAs, USA-s]
    EL+ACR+Sg+All: [ELile, EL-ile]
    lk+ABBR+Sg+Abl: lk-lt
  Names:
    New York+N+Prop+Sg+Ine: New Yorgis
    Tallinn+N+Prop+Sg+Ill: Tallinna
    Läti+N+Prop+Sg+Ill: Lätti
    Shakespeare+N+Prop+Sg+Gen: Shakespeare'i
