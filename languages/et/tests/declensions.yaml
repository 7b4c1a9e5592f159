# The principal forms of a word of each declension class.

Tests:
  KOTT:
    kott+N+Sg+Nom: kott
    kott+N+Sg+Gen: koti
    kott+N+Sg+Par: kotti
    kott+N+Sg+Ill: kotti
    kott+N+Sg+Ill+Use/Rare: kotisse
    kott+N+Pl+Gen: kottide
    kott+N+Pl+Par: kotte
    kott+N+Pl+Par+Use/Rare: kottisid
  KOTT, long s:
    kauss+N+Sg+Nom: kauss
    kauss+N+Sg+Gen: kausi
    kauss+N+Sg+Par: kaussi
    kauss+N+Sg+Ill: kaussi
    kauss+N+Pl+Gen: kausside
    kauss+N+Pl+Par: kausse
  KOTT, lenis stop:
    president+N+Sg+Nom: president
    president+N+Sg+Gen: presidendi
    president+N+Sg+Par: presidenti
    president+N+Sg+Ill: presidenti
    president+N+Pl+Gen: presidentide
    president+N+Pl+Par: presidente
  KOTT, lost stop:
    pood+N+Sg+Nom: pood
    pood+N+Sg+Gen: poe
    pood+N+Sg+Par: poodi
    pood+N+Sg+Ill: poodi
    pood+N+Pl+Gen: poodide
    pood+N+Pl+Par: poode
  LAUL:
    laul+N+Sg+Nom: laul
    laul+N+Sg+Gen: laulu
    laul+N+Sg+Par: laulu
    laul+N+Sg+Ill: laulu
    laul+N+Pl+Gen: laulude
    laul+N+Pl+Par: laule
  LAUL, merged vowel:
    jõud+N+Sg+Nom: jõud
    jõud+N+Sg+Gen: jõu
    jõud+N+Sg+Par: jõudu
    jõud+N+Sg+Ill: jõudu
    jõud+N+Pl+Gen: jõudude
  SEPP:
    sepp+N+Sg+Nom: sepp
    sepp+N+Sg+Gen: sepa
    sepp+N+Sg+Par: seppa
    sepp+N+Sg+Ill: seppa
    sepp+N+Pl+Gen: seppade
    sepp+N+Pl+Par: seppi
  SEPP, j for g:
    härg+N+Sg+Nom: härg
    härg+N+Sg+Gen: härja
    härg+N+Sg+Par: härga
    härg+N+Sg+Ill: härga
    härg+N+Pl+Gen: härgade
    härg+N+Pl+Par: härgi
  LINN:
    linn+N+Sg+Nom: linn
    linn+N+Sg+Gen: linna
    linn+N+Sg+Par: linna
    linn+N+Sg+Ill: linna
    linn+N+Pl+Gen: linnade
    linn+N+Pl+Par: linnu
  LINN, v for b:
    leib+N+Sg+Nom: leib
    leib+N+Sg+Gen: leiva
    leib+N+Sg+Par: leiba
    leib+N+Sg+Ill: leiba
    leib+N+Pl+Gen: leibade
    leib+N+Pl+Par: leibu
  LINN, aeg:
    aeg+N+Sg+Nom: aeg
    aeg+N+Sg+Gen: aja
    aeg+N+Sg+Par: aega
    aeg+N+Sg+Ill: aega
    aeg+N+Pl+Gen: aegade
    aeg+N+Pl+Par: aegu
  LINN, aed:
    aed+N+Sg+Nom: aed
    aed+N+Sg+Gen: aia
    aed+N+Sg+Par: aeda
    aed+N+Sg+Ill: aeda
    aed+N+Pl+Gen: aedade
    aed+N+Pl+Par: aedu
  LINN, rare short plural:
    kamp+N+Sg+Nom: kamp
    kamp+N+Sg+Gen: kamba
    kamp+N+Sg+Par: kampa
    kamp+N+Sg+Ill: kampa
    kamp+N+Pl+Gen: kampade
    kamp+N+Pl+Par: kampasid
    kamp+N+Pl+Par+Use/Rare: kampu
  TAIM:
    taim+N+Sg+Nom: taim
    taim+N+Sg+Gen: taime
    taim+N+Sg+Par: taime
    taim+N+Sg+Ill: taime
    taim+N+Pl+Gen: taimede
    taim+N+Pl+Par: taimi
    taim+N+Pl+Par+Use/Rare: taimesid
  KIRI:
    padi+N+Sg+Nom: padi
    padi+N+Sg+Gen: padja
    padi+N+Sg+Par: patja
    padi+N+Sg+Ill: patja
    padi+N+Pl+Gen: patjade
    padi+N+Pl+Par: patju
  AHI:
    ahi+N+Sg+Nom: ahi
    ahi+N+Sg+Gen: ahju
    ahi+N+Sg+Par: ahju
    ahi+N+Sg+Ill: ahju
    ahi+N+Pl+Gen: ahjude
    ahi+N+Pl+Par: ahje
  SÕBER:
    sõber+N+Sg+Nom: sõber
    sõber+N+Sg+Gen: sõbra
    sõber+N+Sg+Par: sõpra
    sõber+N+Sg+Ill: sõpra
    sõber+N+Pl+Gen: sõprade
    sõber+N+Pl+Par: sõpru
  KABINET:
    kabinet+N+Sg+Nom: kabinet
    kabinet+N+Sg+Gen: kabineti
    kabinet+N+Sg+Par: kabinetti
    kabinet+N+Sg+Ill: kabinetti
    kabinet+N+Pl+Gen: kabinettide
    kabinet+N+Pl+Par: kabinette
  ÕNNELIK:
    õnnelik+A+Sg+Nom: õnnelik
    õnnelik+A+Sg+Gen: õnneliku
    õnnelik+A+Sg+Par: õnnelikku
    õnnelik+A+Sg+Ill: õnnelikku
    õnnelik+A+Pl+Gen: õnnelike
    õnnelik+A+Pl+Gen+Use/Rare: õnnelikkude
    õnnelik+A+Pl+Par: õnnelikke
  ELU:
    sugu+N+Sg+Nom: sugu
    sugu+N+Sg+Gen: soo
    sugu+N+Sg+Par: sugu
    sugu+N+Pl+Gen: sugude
    sugu+N+Pl+Par: sugusid
  MAJA:
    maja+N+Sg+Nom: maja
    maja+N+Sg+Gen: maja
    maja+N+Sg+Par: maja
    maja+N+Sg+Ill: majja
    maja+N+Sg+Ill+Use/Rare: majasse
    maja+N+Pl+Gen: majade
    maja+N+Pl+Par: maju
    maja+N+Pl+Par+Use/Rare: majasid
  MUNA:
    tuba+N+Sg+Nom: tuba
    tuba+N+Sg+Gen: toa
    tuba+N+Sg+Par: tuba
    tuba+N+Sg+Ill: tuppa
    tuba+N+Sg+Ill+Use/Rare: toasse
    tuba+N+Pl+Gen: tubade
    tuba+N+Pl+Par: tube
  NIMI:
    mägi+N+Sg+Nom: mägi
    mägi+N+Sg+Gen: mäe
    mägi+N+Sg+Par: mäge
    mägi+N+Sg+Ill: mäkke
    mägi+N+Pl+Gen: mägede
    mägi+N+Pl+Par: mägesid
  KÕNE:
    auto+N+Sg+Nom: auto
    auto+N+Sg+Gen: auto
    auto+N+Sg+Par: autot
    auto+N+Sg+Ill: autosse
    auto+N+Pl+Gen: autode
    auto+N+Pl+Par: autosid
  AASTA:
    aasta+N+Sg+Nom: aasta
    aasta+N+Sg+Gen: aasta
    aasta+N+Sg+Par: aastat
    aasta+N+Sg+Ill: aastasse
    aasta+N+Pl+Gen: aastate
    aasta+N+Pl+Par: aastaid
  TORE:
    tore+A+Sg+Nom: tore
    tore+A+Sg+Gen: toreda
    tore+A+Sg+Par: toredat
    tore+A+Sg+Ill: toredasse
    tore+A+Pl+Gen: toredate
    tore+A+Pl+Par: toredaid
  IDEE:
    töö+N+Sg+Nom: töö
    töö+N+Sg+Gen: töö
    töö+N+Sg+Par: tööd
    töö+N+Sg+Ill: töösse
    töö+N+Pl+Gen: tööde
    töö+N+Pl+Par: töid
    töö+N+Pl+Par+Use/Rare: töösid
  RAAMAT:
    raamat+N+Sg+Nom: raamat
    raamat+N+Sg+Gen: raamatu
    raamat+N+Sg+Par: raamatut
    raamat+N+Sg+Ill: raamatusse
    raamat+N+Pl+Gen: raamatute
    raamat+N+Pl+Par: raamatuid
  ARTER:
    arter+N+Sg+Nom: arter
    arter+N+Sg+Gen: arteri
    arter+N+Sg+Par: arterit
    arter+N+Sg+Ill: arterisse
    arter+N+Pl+Gen: arterite
    arter+N+Pl+Par: artereid
  NUMBER:
    artikkel+N+Sg+Nom: artikkel
    artikkel+N+Sg+Gen: artikli
    artikkel+N+Sg+Par: artiklit
    artikkel+N+Sg+Ill: artiklisse
    artikkel+N+Pl+Gen: artiklite
    artikkel+N+Pl+Par: artikleid
  PIPAR:
    aken+N+Sg+Nom: aken
    aken+N+Sg+Gen: akna
    aken+N+Sg+Par: akent
    aken+N+Sg+Ill: aknasse
    aken+N+Pl+Gen: akende
    aken+N+Pl+Par: aknaid
  KOOREM:
    kindel+A+Sg+Nom: kindel
    kindel+A+Sg+Gen: kindla
    kindel+A+Sg+Par: kindlat
    kindel+A+Sg+Ill: kindlasse
    kindel+A+Pl+Gen: kindlate
    kindel+A+Pl+Par: kindlaid
  KANNEL:
    kannel+N+Sg+Nom: kannel
    kannel+N+Sg+Gen: kandle
    kannel+N+Sg+Par: kannelt
    kannel+N+Sg+Ill: kandlesse
    kannel+N+Pl+Gen: kannelde
    kannel+N+Pl+Gen+Use/NotNorm: [kandlete, kandlede]
    kannel+N+Pl+Par: kandleid
  LOHAKAS:
    lohakas+A+Sg+Nom: lohakas
    lohakas+A+Sg+Gen: lohaka
    lohakas+A+Sg+Par: lohakat
    lohakas+A+Sg+Ill: lohakasse
    lohakas+A+Pl+Gen: lohakate
    lohakas+A+Pl+Par: lohakaid
  MÕTE:
    mõte+N+Sg+Nom: mõte
    mõte+N+Sg+Gen: mõtte
    mõte+N+Sg+Par: mõtet
    mõte+N+Sg+Ill: mõttesse
    mõte+N+Pl+Gen: mõtete
    mõte+N+Pl+Par: mõtteid
  RATAS:
    hammas+N+Sg+Nom: hammas
    hammas+N+Sg+Gen: hamba
    hammas+N+Sg+Par: hammast
    hammas+N+Sg+Ill: hambasse
    hammas+N+Pl+Gen: hammaste
    hammas+N+Pl+Par: hambaid
  KALLIS:
    kallis+A+Sg+Nom: kallis
    kallis+A+Sg+Gen: kalli
    kallis+A+Sg+Par: kallist
    kallis+A+Sg+Ill: kallisse
    kallis+A+Pl+Gen: kallite
    kallis+A+Pl+Gen+Use/Rare: kalliste
    kallis+A+Pl+Par: kalleid
  LIIGE:
    liige+N+Sg+Nom: liige
    liige+N+Sg+Gen: liikme
    liige+N+Sg+Par: liiget
    liige+N+Sg+Ill: liikmesse
    liige+N+Pl+Gen: liikmete
    liige+N+Pl+Par: liikmeid
  HABE:
    habe+N+Sg+Nom: habe
    habe+N+Sg+Gen: habeme
    habe+N+Sg+Par: habet
    habe+N+Sg+Ill: habemesse
    habe+N+Pl+Gen: habemete
    habe+N+Pl+Par: habemeid
  KEEL:
    keel+N+Sg+Nom: keel
    keel+N+Sg+Gen: keele
    keel+N+Sg+Par: keelt
    keel+N+Sg+Ill: keelde
    keel+N+Pl+Gen: keelte
    keel+N+Pl+Par: keeli
  OLULINE:
    oluline+A+Sg+Nom: oluline
    oluline+A+Sg+Gen: olulise
    oluline+A+Sg+Par: olulist
    oluline+A+Sg+Ill: olulisse
    oluline+A+Sg+Ill+Use/Rare: olulisesse
    oluline+A+Pl+Gen: oluliste
    oluline+A+Pl+Par: olulisi
  RAUDNE:
    raudne+A+Sg+Nom: raudne
    raudne+A+Sg+Gen: raudse
    raudne+A+Sg+Par: raudset
    raudne+A+Sg+Ill: raudsesse
    raudne+A+Pl+Gen: raudsete
    raudne+A+Pl+Par: raudseid
  HARJUTUS:
    harjutus+N+Sg+Nom: harjutus
    harjutus+N+Sg+Gen: harjutuse
    harjutus+N+Sg+Par: harjutust
    harjutus+N+Sg+Ill: harjutusse
    harjutus+N+Pl+Gen: harjutuste
    harjutus+N+Pl+Par: harjutusi
  käsi:
    käsi+N+Sg+Nom: käsi
    käsi+N+Sg+Gen: käe
    käsi+N+Sg+Par: kätt
    käsi+N+Sg+Ill: kätte
    käsi+N+Sg+Ill+Use/Rare: käesse
    käsi+N+Pl+Gen: käte
    käsi+N+Pl+Par: käsi
  uus:
    uus+A+Sg+Nom: uus
    uus+A+Sg+Gen: uue
    uus+A+Sg+Par: uut
    uus+A+Sg+Ill: uude
    uus+A+Pl+Gen: uute
    uus+A+Pl+Par: uusi
  laps:
    laps+N+Sg+Nom: laps
    laps+N+Sg+Gen: lapse
    laps+N+Sg+Par: last
    laps+N+Sg+Ill: lapsesse
    laps+N+Pl+Gen: laste
    laps+N+Pl+Par: lapsi
  mees:
    mees+N+Sg+Nom: mees
    mees+N+Sg+Gen: mehe
    mees+N+Sg+Par: meest
    mees+N+Sg+Ill: mehesse
    mees+N+Pl+Gen: meeste
    mees+N+Pl+Par: mehi
  lumi:
    lumi+N+Sg+Nom: lumi
    lumi+N+Sg+Gen: lume
    lumi+N+Sg+Par: lund
    lumi+N+Sg+Ill: lumme
    lumi+N+Pl+Gen: lumede
    lumi+N+Pl+Par: lumesid
  pea:
    pea+N+Sg+Nom: pea
    pea+N+Sg+Gen: pea
    pea+N+Sg+Par: pead
    pea+N+Sg+Ill: pähe
    pea+N+Sg+Ill+Use/Rare: peasse
    pea+N+Pl+Gen: peade
    pea+N+Pl+Par: päid
    pea+N+Pl+Par+Use/Rare: peasid
  All cases:
    aasta+N+Sg+Ine: aastas
    aasta+N+Sg+Ela: aastast
    aasta+N+Sg+All: aastale
    aasta+N+Sg+Ade: aastal
    aasta+N+Sg+Abl: aastalt
    aasta+N+Sg+Tra: aastaks
    aasta+N+Sg+Trm: aastani
    aasta+N+Sg+Ess: aastana
    aasta+N+Sg+Abe: aastata
    aasta+N+Sg+Com: aastaga
    aasta+N+Pl+Ine: aastates
    aasta+N+Pl+Ine+Use/Rare: aastais
    aasta+N+Pl+Ela: aastatest
    aasta+N+Pl+Ela+Use/Rare: aastaist
    aasta+N+Pl+All: aastatele
    aasta+N+Pl+All+Use/Rare: aastaile
    aasta+N+Pl+Ade: aastatel
    aasta+N+Pl+Ade+Use/Rare: aastail
    aasta+N+Pl+Abl: aastatelt
    aasta+N+Pl+Tra: aastateks
    aasta+N+Pl+Trm: aastateni
    aasta+N+Pl+Ess: aastatena
    aasta+N+Pl+Abe: aastateta
    aasta+N+Pl+Com: aastatega
  Clitic:
    kott+N+Sg+Nom+Foc/gi: [kottki, "~kottgi"]
    kott+N+Sg+Gen+Foc/gi: [kotigi, "~kotiki"]
    kott+N+Pl+Nom+Foc/gi: kotidki
    kott+N+Sg+Ade+Foc/gi: kotilgi
  Comparison:
    pikk+A+Comp+Sg+Nom: pikem
    pikk+A+Superl+Sg+Gen: pikima
    ilus+A+Comp+Pl+Par: ilusamaid
    ilus+A+Superl+Sg+Nom: ilusaim
    oluline+A+Superl+Sg+Nom: olulisim
    õnnelik+A+Superl+Sg+Nom: õnnelikem
    hea+A+Comp+Sg+Nom: parem
  Plural only:
    Alpid+N+Prop+Pl+Ine: Alpides
    Alpid+N+Prop+Sg+Ine: ["~Albis"]
  Two singular partitives:
    logo+N+Sg+Par: [logo, logot]
    eelnõu+N+Sg+Par: [eelnõu, eelnõud]
