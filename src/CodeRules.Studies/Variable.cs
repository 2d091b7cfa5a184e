using System.Globalization;

namespace CodeRules.Studies;

/// <summary>An input, a parameter, a field of a list's row or the annex, with the values that a study gives it.</summary>
public sealed class Variable
{
    internal const string AnnexName = "annex";

    private readonly double[]? _numbers;
    private readonly string[]? _words;

    internal Variable(Target target, Unit unit, double[] numbers) => (Target, Unit, _numbers) = (target, unit, numbers);

    internal Variable(Target target, string[] words) => (Target, Unit, _words) = (target, Unit.One, words);

    /// <summary>Its name as the check spells it: <c>t_w</c>, <c>annex</c> or <c>members.AB.section</c>.</summary>
    public string Name => Target.Name;

    /// <summary>The unit of its numbers.</summary>
    public Unit Unit { get; }

    /// <summary>Whether its values are numbers, and not words.</summary>
    public bool IsNumeric => _numbers is not null;

    /// <summary>How many values it takes.</summary>
    public int Count => _numbers?.Length ?? _words!.Length;

    internal Target Target { get; }

    internal string Heading => Unit.Text.Length == 0 ? Name : $"{Name} [{Unit}]";

    /// <summary>One of its values: a number in SI units, or a word.</summary>
    public Datum this[int index] => _numbers is null ? _words![index] : new Datum(_numbers[index] * Unit.Size, Unit.Dimension);

    /// <summary>One of its values as a case file would give it: <c>12.5 mm</c>.</summary>
    public string Text(int index) => _words?[index] ?? $"{_numbers![index].ToString("G15", CultureInfo.InvariantCulture)} {Unit}".TrimEnd();

    /// <summary>The same variable with only some of its words.</summary>
    internal Variable Among(IEnumerable<int> indices) => new(Target, [.. indices.Distinct().Order().Select(Text)]);

    /// <summary>The index of one of its words, or -1.</summary>
    internal int IndexOf(string word) => Array.IndexOf(_words!, word);

    /// <summary>The number in <see cref="Unit"/>, or the word's place from 1.</summary>
    internal double Position(int index) => _numbers?[index] ?? index + 1;

    /// <summary>The value as a <see cref="PreparedCase"/> takes it, so that it is converted just as a typed one is.</summary>
    internal Datum AsTyped(int index) => _numbers is null ? new Datum(_words![index]) : _numbers[index];
}
