# Reads a JSON list of AsciiDoc documents, and prints the shape and the prose of each.
require 'asciidoctor'
require 'json'

Asciidoctor::LoggerManager.logger = Asciidoctor::NullLogger.new
results = JSON.parse($stdin.read.force_encoding('UTF-8')).map do |source|
  # The identifier of a section would follow its title.
  html = Asciidoctor.convert(source, safe: :secure, attributes: { 'sectids' => nil, 'experimental' => '' })
  prose = []
  code = %r{<(pre|code|kbd)\b.*?</\1>|\\\$.*?\\\$|<a [^>]*class="bare[^"]*">.*?</a>|\[\w+\]|\{\w+\}|<[^>]*>}m
  shape = html.gsub(/ (alt|title)="[^"]*"/, '').gsub(/#{code}|[^<\\\[{]+/) do |part|
    next part if part.start_with?('<', '\\', '[', '{')

    prose << part
    'text'
  end
  { shape: shape, prose: prose.join(' ') }
end
puts JSON.generate(results)
