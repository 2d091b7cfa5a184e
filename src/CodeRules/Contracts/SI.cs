using System.ComponentModel;
using System.Runtime.CompilerServices;
using UnitsNet;
using UnitsNet.Units;

namespace CodeRules.Contracts;

/// <summary>For generated code: the size of a UnitsNet quantity in SI units, by a table of factors.</summary>
/// <remarks>Asking UnitsNet for another unit than the quantity's own costs as much as twelve formulas.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class SI
{
    /// <summary>The size in SI units.</summary>
    public static double Of(Length q) => q.Value * Factors<LengthUnit>.Of((int)q.Unit);

    /// <summary>The size in SI units.</summary>
    public static double Of(Area q) => q.Value * Factors<AreaUnit>.Of((int)q.Unit);

    /// <summary>The size in SI units.</summary>
    public static double Of(Volume q) => q.Value * Factors<VolumeUnit>.Of((int)q.Unit);

    /// <summary>The size in SI units.</summary>
    public static double Of(AreaMomentOfInertia q) => q.Value * Factors<AreaMomentOfInertiaUnit>.Of((int)q.Unit);

    /// <summary>The size in SI units.</summary>
    public static double Of(WarpingMomentOfInertia q) => q.Value * Factors<WarpingMomentOfInertiaUnit>.Of((int)q.Unit);

    /// <summary>The size in SI units.</summary>
    public static double Of(Bimoment q) => q.NewtonSquareMeters;

    /// <summary>The size in SI units.</summary>
    public static double Of(Force q) => q.Value * Factors<ForceUnit>.Of((int)q.Unit);

    /// <summary>The size in SI units.</summary>
    public static double Of(Torque q) => q.Value * Factors<TorqueUnit>.Of((int)q.Unit);

    /// <summary>The size in SI units.</summary>
    public static double Of(Pressure q) => q.Value * Factors<PressureUnit>.Of((int)q.Unit);

    /// <summary>The size in SI units. A tilt is the sine of its angle, and so has no factor.</summary>
    public static double Of(Angle q) =>
        q.Unit == AngleUnit.Tilt ? q.Radians : q.Value * Factors<AngleUnit>.Of((int)q.Unit);

    /// <summary>The size in SI units.</summary>
    public static double Of(Mass q) => q.Value * Factors<MassUnit>.Of((int)q.Unit);

    /// <summary>The size in SI units.</summary>
    public static double Of(Duration q) => q.Value * Factors<DurationUnit>.Of((int)q.Unit);

    /// <summary>The size in SI units.</summary>
    public static double Of(Speed q) => q.Value * Factors<SpeedUnit>.Of((int)q.Unit);

    /// <summary>The size in SI units.</summary>
    public static double Of(Acceleration q) => q.Value * Factors<AccelerationUnit>.Of((int)q.Unit);

    /// <summary>The size in SI units.</summary>
    public static double Of(Density q) => q.Value * Factors<DensityUnit>.Of((int)q.Unit);

    /// <summary>The size in SI units.</summary>
    public static double Of(LinearDensity q) => q.Value * Factors<LinearDensityUnit>.Of((int)q.Unit);

    /// <summary>The size in SI units.</summary>
    public static double Of(SpecificWeight q) => q.Value * Factors<SpecificWeightUnit>.Of((int)q.Unit);

    /// <summary>The size in SI units.</summary>
    public static double Of(ForcePerLength q) => q.Value * Factors<ForcePerLengthUnit>.Of((int)q.Unit);

    /// <summary>The size in SI units.</summary>
    public static double Of(RotationalStiffness q) => q.Value * Factors<RotationalStiffnessUnit>.Of((int)q.Unit);

    /// <summary>The size in SI units.</summary>
    public static double Of(TorquePerLength q) => q.Value * Factors<TorquePerLengthUnit>.Of((int)q.Unit);

    /// <summary>The size in SI units.</summary>
    public static double Of(Energy q) => q.Value * Factors<EnergyUnit>.Of((int)q.Unit);

    private static Func<Enum, double> FactorOf(Type unitType) => unitType.Name switch
    {
        nameof(LengthUnit) => u => new Length(1, (LengthUnit)u).As(LengthUnit.Meter),
        nameof(AreaUnit) => u => new Area(1, (AreaUnit)u).As(AreaUnit.SquareMeter),
        nameof(VolumeUnit) => u => new Volume(1, (VolumeUnit)u).As(VolumeUnit.CubicMeter),
        nameof(AreaMomentOfInertiaUnit) => u =>
            new AreaMomentOfInertia(1, (AreaMomentOfInertiaUnit)u).As(AreaMomentOfInertiaUnit.MeterToTheFourth),
        nameof(WarpingMomentOfInertiaUnit) => u =>
            new WarpingMomentOfInertia(1, (WarpingMomentOfInertiaUnit)u).As(WarpingMomentOfInertiaUnit.MeterToTheSixth),
        nameof(ForceUnit) => u => new Force(1, (ForceUnit)u).As(ForceUnit.Newton),
        nameof(TorqueUnit) => u => new Torque(1, (TorqueUnit)u).As(TorqueUnit.NewtonMeter),
        nameof(PressureUnit) => u => new Pressure(1, (PressureUnit)u).As(PressureUnit.Pascal),
        nameof(AngleUnit) => u => new Angle(1, (AngleUnit)u).As(AngleUnit.Radian),
        nameof(MassUnit) => u => new Mass(1, (MassUnit)u).As(MassUnit.Kilogram),
        nameof(DurationUnit) => u => new Duration(1, (DurationUnit)u).As(DurationUnit.Second),
        nameof(SpeedUnit) => u => new Speed(1, (SpeedUnit)u).As(SpeedUnit.MeterPerSecond),
        nameof(AccelerationUnit) => u => new Acceleration(1, (AccelerationUnit)u).As(AccelerationUnit.MeterPerSecondSquared),
        nameof(DensityUnit) => u => new Density(1, (DensityUnit)u).As(DensityUnit.KilogramPerCubicMeter),
        nameof(LinearDensityUnit) => u => new LinearDensity(1, (LinearDensityUnit)u).As(LinearDensityUnit.KilogramPerMeter),
        nameof(SpecificWeightUnit) =>
            u => new SpecificWeight(1, (SpecificWeightUnit)u).As(SpecificWeightUnit.NewtonPerCubicMeter),
        nameof(ForcePerLengthUnit) => u => new ForcePerLength(1, (ForcePerLengthUnit)u).As(ForcePerLengthUnit.NewtonPerMeter),
        nameof(RotationalStiffnessUnit) => u =>
            new RotationalStiffness(1, (RotationalStiffnessUnit)u).As(RotationalStiffnessUnit.NewtonMeterPerRadian),
        nameof(TorquePerLengthUnit) => u =>
            new TorquePerLength(1, (TorquePerLengthUnit)u).As(TorquePerLengthUnit.NewtonMeterPerMeter),
        nameof(EnergyUnit) => u => new Energy(1, (EnergyUnit)u).As(EnergyUnit.Joule),
        _ => throw new NotSupportedException(unitType.Name),
    };

    private static class Factors<TUnit>
        where TUnit : struct, Enum
    {
        private static readonly double[] _table = Build();

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static double Of(int unit) => (uint)unit < (uint)_table.Length ? _table[unit] : double.NaN;

        private static double[] Build()
        {
            var units = Enum.GetValues(typeof(TUnit)).Cast<Enum>().ToDictionary(unit => (int)(object)unit);
            var factorOf = FactorOf(typeof(TUnit));
            return [.. Enumerable.Range(0, units.Keys.Max() + 1).Select(i => units.TryGetValue(i, out var u) ? factorOf(u) : double.NaN)];
        }
    }
}
