;;; Reads a JSON list of Org documents, and prints the shape and the prose of each.  -*- lexical-binding: t -*-
(require 'json)
(require 'org-element)

(defvar prose)

(defun shape (node)
  (if (stringp node)
      (progn (push (substring-no-properties node) prose) "text")
    (let ((get (lambda (key) (org-element-property key node))))
      (list (org-element-type node)
            (unless (member (funcall get :key) '("TITLE" "SUBTITLE"))
              (mapcar get '(:value :key :path :label :name :tags :todo-keyword :language :drawer-name :tblfm)))
            (mapcar #'shape (append (funcall get :title) (funcall get :tag) (caar (funcall get :caption))
                                    (org-element-contents node)))))))

(let ((sources (json-read-from-string (read-from-minibuffer ""))))
  (with-temp-buffer
    (org-mode)
    (princ (json-encode
            (vconcat
             (mapcar (lambda (source)
                       (erase-buffer)
                       (insert source)
                       (org-update-radio-target-regexp)
                       (let* ((prose nil)
                              (tree (format "%s" (shape (org-element-parse-buffer)))))
                         `((shape . ,tree) (prose . ,(mapconcat #'identity prose " ")))))
                     sources))))))
