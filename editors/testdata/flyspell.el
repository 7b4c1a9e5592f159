;;; Checks lugu.md with Flyspell, printing what it marks.  -*- lexical-binding: t; -*-

(require 'flyspell)
(require 'veatu)

(defun check (label large-region)
  "Print LABEL and the marked words; LARGE-REGION chooses Flyspell's method."
  (let ((flyspell-large-region large-region))
    (flyspell-delete-all-overlays)
    (setq flyspell-word-cache-word nil)
    (flyspell-buffer))
  (princ (format "%s: %s\n" label
                 (mapconcat (lambda (o) (buffer-substring (overlay-start o) (overlay-end o)))
                            (sort (seq-filter #'flyspell-overlay-p (overlays-in (point-min) (point-max)))
                                  (lambda (a b) (< (overlay-start a) (overlay-start b))))
                            " "))))

(veatu-setup-ispell "et")
(find-file "lugu.md")
(text-mode)
(flyspell-mode)
(check "word by word" nil)
(check "large region" 1)
(princ (format "first suggestion: %s\n" (car (nth 2 (ispell--run-on-word "terre")))))
(let ((ispell-silently-savep t))
  (flyspell-do-correct 'save nil "Zorkq" (point) (point) (point) (point)))
(check "after saving a word" nil)
