using System.Runtime.CompilerServices;

namespace CodeRules.Contracts;

/// <summary>An input with its declaration resolved once, so that a case costs no parsing and no search.</summary>
internal sealed class Slot
{
    // In SI units: a thousandth of a newton, newton-metre or pascal; and of a nanometre or nanoradian.
    private const double ForceRoundOff = 1e-3;
    private const double MovementRoundOff = 1e-12;

    private readonly bool _standsAlone;
    private readonly bool _mayBeAbsent;
    private readonly double _soundDefault;

    public Slot(InputInfo info, InputInfo[] all)
    {
        int Find(string name) => Array.FindIndex(all, other => other.Name == name);

        Info = info;
        Repeats = info.Default is null || info.Kind == InputKind.Choice ? -1 : Find(info.Default);
        if (info.Default is not null && Repeats < 0)
        {
            Default = InputReader.Read(info, new Given(info.Name, info.Default), out var size, out var text) is { } error
                ? throw new InvalidOperationException($"The default of {info.Name} {error}")
                : size;
            DefaultText = text;
        }

        var group = all.Where(other => other.Group is not null && other.Group == info.Group && other != info).Select(other => other.Name);
        Needs = Array.ConvertAll(info.Needs.Concat(group).ToArray(), name => Find(name) is >= 0 and var slot
            ? slot
            : throw new InvalidOperationException($"{info.Name} needs '{name}', which is no input"));
        var greatest = Value.Greatest / info.Unit.Size;
        var plain = info.Kind is not (InputKind.Choice or InputKind.Count);
        SurelyAbove = plain ? Math.Max(info.Above ?? -greatest, info.Min ?? -greatest) * info.Unit.Size : double.NaN;
        SurelyBelow = Math.Min(info.Below ?? greatest, info.Max ?? greatest) * info.Unit.Size;
        SurelyAbove += Math.Abs(SurelyAbove) <= double.MaxValue ? Math.Abs(SurelyAbove) * 1e-6 : 0;
        SurelyBelow -= Math.Abs(SurelyBelow) <= double.MaxValue ? Math.Abs(SurelyBelow) * 1e-6 : 0;
        Usual = UsualRange.Of(info);
        SurelyAbove = Math.Max(SurelyAbove, Usual.Least > 0 ? Usual.Least : -Usual.Greatest);
        SurelyBelow = Math.Min(SurelyBelow, Usual.Greatest);
        RoundOff = info.Unit.Dimension.Mass != 0 ? ForceRoundOff : MovementRoundOff;
        _standsAlone = Needs.Length == 0 && info.Items is null;
        _mayBeAbsent = !info.Required && Repeats < 0;
        _soundDefault = double.IsNaN(Default) || info.Refuse(Default) is not null ? double.NaN : Default;
    }

    public InputInfo Info { get; }

    /// <summary>The fixed default, or NaN.</summary>
    public double Default { get; } = double.NaN;

    public string? DefaultText { get; }

    /// <summary>The slot whose value is the default, or -1.</summary>
    public int Repeats { get; }

    public int[] Needs { get; }

    public UsualRange Usual { get; }

    /// <summary>The size below which an action is zero.</summary>
    public double RoundOff { get; }

    /// <summary>
    /// Between this and <see cref="SurelyBelow"/>, a size is possible and usual without a closer look.
    /// </summary>
    public double SurelyAbove { get; }

    public double SurelyBelow { get; }

    /// <summary>Whether a size, or NaN for none, leaves nothing to be checked or completed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsSettled(double size) =>
        (size > SurelyAbove && size < SurelyBelow) || size == _soundDefault ? _standsAlone : _mayBeAbsent && double.IsNaN(size);
}
