"""Spelling, sentences and hyphenation for LibreOffice, from one running veatu.

Nothing here knows a language: every verdict is the program's. LibreOffice itself
lays the user's dictionaries over the answers about words and breaks. The code needs
only the standard library of Python 3.8, which LibreOffice 7 has.
"""
