using System.Runtime.CompilerServices;

namespace CodeRules.Reports.Html;

/// <summary>Gathers the thousands of short pieces of a page, each of which would cost a <see cref="TextWriter"/> more than its characters do.</summary>
internal sealed class HtmlBuffer(TextWriter writer)
{
    private static readonly char[] _markup = ['<', '>', '&', '"'];

    private readonly char[] _characters = new char[1024];
    private int _count;

    public static string Escaped(string text) =>
        text.IndexOfAny(_markup) < 0 ? text : text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("\"", "&quot;");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(string markup)
    {
        if (markup.Length == 0)
        {
            return;
        }

        if (markup.Length > _characters.Length - _count)
        {
            Flush();
            writer.Write(markup);
            return;
        }

        markup.CopyTo(0, _characters, _count, markup.Length);
        _count += markup.Length;
    }

    public void Escape(string text) => Write(Escaped(text));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Element(string open, string text, string close)
    {
        Write(open);
        Escape(text);
        Write(close);
    }

    public void Flush()
    {
        writer.Write(_characters, 0, _count);
        _count = 0;
    }
}
