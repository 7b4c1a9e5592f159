;;; veatu.el --- Spelling with Veatu  -*- lexical-binding: t; -*-

;; Version: 0.1.0
;; Package-Requires: ((emacs "28.1"))
;; Keywords: wp, languages

;;; Commentary:

;; Put this file on your `load-path', require it, and call either function:
;;
;;   (veatu-setup-eglot)         ; then M-x eglot in a text buffer
;;   (veatu-setup-ispell "et")   ; then M-x flyspell-mode, or M-$

;;; Code:

(require 'ispell)

(defvar eglot-server-programs)

(defgroup veatu nil
  "Spelling with Veatu."
  :group 'text)

(defcustom veatu-program "veatu"
  "The name or path of the Veatu program."
  :type 'string)

(defcustom veatu-dictionaries '("et" "lv")
  "The languages that `ispell-change-dictionary' offers.
Each is a tag, or several with commas, such as \"et,en\"."
  :type '(repeat string))

(defcustom veatu-eglot-modes
  '((markdown-mode . "markdown") (markdown-ts-mode . "markdown")
    (tex-mode . "latex") (TeX-mode . "latex") (bibtex-mode . "bibtex")
    (org-mode . "org") (rst-mode . "rst") (adoc-mode . "asciidoc"))
  "The modes in which Veatu comes before other servers, with their formats.
Eglot runs one server in a buffer, so remove a mode to keep its usual one."
  :type '(alist :key-type symbol :value-type string))

;;;###autoload
(defun veatu-setup-eglot ()
  "Make Veatu the server for `veatu-eglot-modes', and text modes with no other."
  (with-eval-after-load 'eglot
    ;; Modes that share an entry would share the format of the first buffer.
    (let ((entry (lambda (mode format)
                   `(((,mode :language-id ,format)) ,veatu-program "lsp"))))
      (pcase-dolist (`(,mode . ,format) veatu-eglot-modes)
        (add-to-list 'eglot-server-programs (funcall entry mode format)))
      (add-to-list 'eglot-server-programs
                   (funcall entry 'text-mode "plaintext")
                   'append))))

;;;###autoload
(defun veatu-setup-ispell (language)
  "Make Ispell and Flyspell use Veatu, by default in LANGUAGE."
  (dolist (name (cons language veatu-dictionaries))
    (add-to-list 'ispell-local-dictionary-alist
                 (list name "[[:alpha:]]" "[^[:alpha:]]" "['’-]" t
                       (list "-d" name) nil 'utf-8)))
  (setq ispell-program-name veatu-program
        ispell-dictionary language))

(provide 'veatu)

;;; veatu.el ends here
