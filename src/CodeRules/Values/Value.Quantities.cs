using UnitsNet;
using UnitsNet.Units;

namespace CodeRules;

// A value becomes a field of a typed result by assignment. Each conversion checks the dimension.
public readonly partial struct Value
{
    /// <summary>The value as a UnitsNet quantity.</summary>
    public static implicit operator Length(Value value) =>
        new(value.As(Dimension.Of(1, 0, 0).Packed), LengthUnit.Meter);

    /// <summary>The value as a UnitsNet quantity.</summary>
    public static implicit operator Area(Value value) =>
        new(value.As(Dimension.Of(2, 0, 0).Packed), AreaUnit.SquareMeter);

    /// <summary>The value as a UnitsNet quantity.</summary>
    public static implicit operator Volume(Value value) =>
        new(value.As(Dimension.Of(3, 0, 0).Packed), VolumeUnit.CubicMeter);

    /// <summary>The value as a UnitsNet quantity.</summary>
    public static implicit operator AreaMomentOfInertia(Value value) =>
        new(value.As(Dimension.Of(4, 0, 0).Packed), AreaMomentOfInertiaUnit.MeterToTheFourth);

    /// <summary>The value as a UnitsNet quantity.</summary>
    public static implicit operator WarpingMomentOfInertia(Value value) =>
        new(value.As(Dimension.Of(6, 0, 0).Packed), WarpingMomentOfInertiaUnit.MeterToTheSixth);

    /// <summary>The value as a UnitsNet quantity.</summary>
    public static implicit operator Force(Value value) =>
        new(value.As(Dimension.Of(1, 1, -2).Packed), ForceUnit.Newton);

    /// <summary>The value as a UnitsNet quantity.</summary>
    public static implicit operator Torque(Value value) =>
        new(value.As(Dimension.Of(2, 1, -2).Packed), TorqueUnit.NewtonMeter);

    /// <summary>The value as a UnitsNet quantity.</summary>
    public static implicit operator Pressure(Value value) =>
        new(value.As(Dimension.Of(-1, 1, -2).Packed), PressureUnit.Pascal);

    /// <summary>The value as a UnitsNet quantity.</summary>
    public static implicit operator Angle(Value value) =>
        new(value.As(Dimension.Of(0, 0, 0).Packed), AngleUnit.Radian);

    /// <summary>The value as a UnitsNet quantity.</summary>
    public static implicit operator Mass(Value value) =>
        new(value.As(Dimension.Of(0, 1, 0).Packed), MassUnit.Kilogram);

    /// <summary>The value as a UnitsNet quantity.</summary>
    public static implicit operator Duration(Value value) =>
        new(value.As(Dimension.Of(0, 0, 1).Packed), DurationUnit.Second);

    /// <summary>The value as a UnitsNet quantity.</summary>
    public static implicit operator Speed(Value value) =>
        new(value.As(Dimension.Of(1, 0, -1).Packed), SpeedUnit.MeterPerSecond);

    /// <summary>The value as a UnitsNet quantity.</summary>
    public static implicit operator Acceleration(Value value) =>
        new(value.As(Dimension.Of(1, 0, -2).Packed), AccelerationUnit.MeterPerSecondSquared);

    /// <summary>The value as a UnitsNet quantity.</summary>
    public static implicit operator Density(Value value) =>
        new(value.As(Dimension.Of(-3, 1, 0).Packed), DensityUnit.KilogramPerCubicMeter);

    /// <summary>The value as a UnitsNet quantity.</summary>
    public static implicit operator LinearDensity(Value value) =>
        new(value.As(Dimension.Of(-1, 1, 0).Packed), LinearDensityUnit.KilogramPerMeter);

    /// <summary>The value as a UnitsNet quantity.</summary>
    public static implicit operator ForcePerLength(Value value) =>
        new(value.As(Dimension.Of(0, 1, -2).Packed), ForcePerLengthUnit.NewtonPerMeter);

    /// <summary>The value as a UnitsNet quantity.</summary>
    public static implicit operator SpecificWeight(Value value) =>
        new(value.As(Dimension.Of(-2, 1, -2).Packed), SpecificWeightUnit.NewtonPerCubicMeter);

    /// <summary>The value as a UnitsNet quantity.</summary>
    public static implicit operator RotationalStiffness(Value value) =>
        new(value.As(Dimension.Of(2, 1, -2).Packed), RotationalStiffnessUnit.NewtonMeterPerRadian);

    /// <summary>The value as a UnitsNet quantity.</summary>
    public static implicit operator TorquePerLength(Value value) =>
        new(value.As(Dimension.Of(1, 1, -2).Packed), TorquePerLengthUnit.NewtonMeterPerMeter);

    /// <summary>The value as a UnitsNet quantity.</summary>
    public static implicit operator Energy(Value value) =>
        new(value.As(Dimension.Of(2, 1, -2).Packed), EnergyUnit.Joule);
}
