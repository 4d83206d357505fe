namespace Credence.Formats.Sheets;

/// <summary>
/// What a word of a header or a cell is about, in any language. Where <see cref="HeaderParser"/> knows the idea, the
/// name is its word for it.
/// </summary>
internal enum Term
{
    /// <summary>A word that the glossary lacks.</summary>
    Unknown,

    /// <summary>A word that changes nothing, such as "of".</summary>
    Filler,

    /// <summary>A unit of measure, such as "kg".</summary>
    Measure,

    // Places and loads.
    Latitude,
    Longitude,
    Coordinates,
    Delivery,
    Pickup,
    Quantity,
    Capacity,
    Unit,

    /// <summary>A length, a speed or another measure that plans do not use.</summary>
    Size,

    // Times.
    Time,
    Window,
    From,
    To,
    Service,
    Duration,
    Parking,
    Work,
    Date,
    Day,
    Break,

    /// <summary>One without a clear start and end, such as "evening".</summary>
    PartOfDay,

    // Limits and costs.
    Max,
    Min,
    Per,
    Distance,
    Cost,
    Fixed,
    Penalty,

    // What a row is.
    Order,
    Customer,
    Vehicle,
    Depot,
    Base,
    Type,
    Status,
    Active,
    Inactive,
    Cancelled,
    Done,

    // Rules.
    Priority,

    /// <summary>"High" or "low", as priorities are given.</summary>
    Level,
    Driver,
    Route,
    Sequence,
    Skill,

    // What only describes a row.
    Id,
    Number,
    Name,

    /// <summary>A make, a colour, a line number and the like.</summary>
    Attribute,
    Address,
    Contact,
    Note,
    Money,

    /// <summary>What has happened or was worked out, such as "created" or "ETA".</summary>
    Record,
}
