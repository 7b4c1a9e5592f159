package document

import "testing"

var restExamples = []example{
	{"Käivita::\n\n   sudo systemctl restart nginx", "Käivita"},
	{".. _nouded:\n\n.. toctree::\n   :maxdepth: 2\n   :caption: Sisu\n\n   ylevaade\n   Üks <qzx>\n\nkaks", "Sisu Üks kaks"},
	{"=====\n Üks\n=====\n\nKaks\n----\nkolm *neli* **Tartu**\\ s \\*viis", "Üks Kaks kolm neli Tartus viis"},
	{"‵‵qzx\nwv‵‵-ga :ref:‵qzx‵ :ref:‵üks <qzx>‵ :py:func:‵qzx‵ ‵qzx‵:code: :math:‵qzx <wv>‵ :guilabel:‵Sa&lvesta‵", "üks Salvesta"},
	{"‵üks <https://qzx>‵_ ‵kaks\nkolm‵_ neli_ [QZX]_ [#qzx]_ |qzx wv|_ _‵viis‵ ‵qzx‵ ‵Hea raamat‵", "üks kaks kolm neli viis Hea raamat"},
	{"- üks::\n\n    qzx\n\n  kaks\niv. kolm\n\n::\n\n> qzx\n> wv\n\n>>> qzx\nwv\n\n| neli\n  viis", "üks kaks kolm neli viis"},
	{".. note:: Üks\n   kaks::\n\n      qzx\n\n   kolm\n.. code-block:: qzx\n   :caption: neli\n\n   qzx\nviis", "Üks kaks kolm neli viis"},
	{".. figure:: qzx\n   :alt: üks\n   :align: qzx\n\n   Kaks\n.. versionadded:: qzx kolm\n.. py:function:: qzx(wv)\n\n   neli", "üks Kaks kolm neli"},
	{".. [#qzx] Üks\n   kaks\n.. |qzx| replace:: kolm\n.. |wv| image:: qzx\n__ qzx\n\n.. qzx\n   wv\n\n..\n\n   neli", "Üks kaks kolm neli"},
	{":lang: et\n:Author: Qzx\n:Minu väli: üks\n:param qzx: kaks\n:rtype: qzx\n:qzx:\n   kolm", "<document=et> Minu väli üks kaks kolm"},
	{"-q QZX, --qzx=WV  üks\n--wv\n    kaks", "üks kaks"},
	{".. veatu:off\n\n‵‵veatu:on‵‵\n\n.. qzx\n   veatu:on", "<off> <on>"},
	{"+-------+--------+\n| üks   | ‵‵qzx  |\n| öö::  | wv‵‵   |\n|       | kaks   |\n|   qzx |        |\n+=======+========+\n| kolmkümmend ja |\n+----------------+", "üks öö kaks kolmkümmend ja"},
	{"===== =====\nüks   kaks\n===== =====\nöö    ‵‵qzx\n      wv‵‵\n\nkolmkümmend\n----------- \n===== =====\n\nneli", "üks kaks öö kolmkümmend neli"},
	{".. list-table:: Üks\n   :widths: qzx\n\n   * - kaks\n     - .. code:: qzx\n\n          wv\n   * - kolm", "Üks kaks kolm"},
	{"\uFEFF.. qzx\n\nüks ‵‵kaks\n\nkolm‵‵", "üks kaks kolm"},
}

func TestReST(t *testing.T) { expect(t, Named("rst"), Options{}, restExamples) }

func TestReSTChanges(t *testing.T) {
	expectChangeable(t, Named("rst"), "pikemsõna", []example{
		{"üks_ ‵kaks‵_ ‵kolm <a>‵_ _‵neli‵ :term:‵viis‵ ‵jah <a>‵__ :ref:‵ja <a>‵ **T**\\ ere", "jah ja"},
		{".. glossary::\n\n   üks\n   kaks\n      jah\n\nja", "jah ja"},
		{".. unheard::\n\n   üks\n\nja", "ja"},
		{":Üks: jah", "jah"},
		{"Üks\n===\n\njah", "jah"},
		{"+-----+\n| üks |\n+-----+\n\n=== ====\n\nüks kaks\n\nüks kaks\n=== ====\n\njah", "jah"},
	})
	expectChangeable(t, Named("rst"), "öös", []example{{"Üks kaks\n========\n\n+----------+\n| jah kolm |\n+----------+", "Üks kaks jah"}})
}

func FuzzReST(f *testing.F) { fuzzLight(f, "rst", restExamples) }
