<?xml version="1.0" encoding="UTF-8"?>
<dcc:digitalCalibrationCertificate xmlns:dcc="https://ptb.de/dcc" xmlns:si="https://ptb.de/si" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="https://ptb.de/dcc https://ptb.de/dcc/v3.3.0/dcc.xsd" schemaVersion="3.3.0">
  <dcc:administrativeData>
    <dcc:dccSoftware>
      <dcc:software>
        <dcc:name>
          <dcc:content>dcc-metrology</dcc:content>
        </dcc:name>
        <dcc:release>v0.1.0</dcc:release>
      </dcc:software>
    </dcc:dccSoftware>
    <dcc:refTypeDefinitions>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content>Basic refTypes of the DCC good practice</dcc:content>
        </dcc:name>
        <dcc:namespace>basic</dcc:namespace>
        <dcc:link>https://digilab.ptb.de/dkd/refType/vocab/index.php?tema=2</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content>Statements of a certificate</dcc:content>
        </dcc:name>
        <dcc:namespace>certificate</dcc:namespace>
        <dcc:link>urn:dcc-metrology:reftypes:certificate</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content>Geometric errors of three linear axes (ISO 230-1)</dcc:content>
        </dcc:name>
        <dcc:namespace>cmm</dcc:namespace>
        <dcc:link>urn:dcc-metrology:reftypes:cmm</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content>How a table is plotted</dcc:content>
        </dcc:name>
        <dcc:namespace>plot</dcc:namespace>
        <dcc:link>urn:dcc-metrology:reftypes:plot</dcc:link>
      </dcc:refTypeDefinition>
      <dcc:refTypeDefinition>
        <dcc:name>
          <dcc:content>Uncertainty budgets</dcc:content>
        </dcc:name>
        <dcc:namespace>uncertainty</dcc:namespace>
        <dcc:link>urn:dcc-metrology:reftypes:uncertainty</dcc:link>
      </dcc:refTypeDefinition>
    </dcc:refTypeDefinitions>
    <dcc:coreData>
      <dcc:countryCodeISO3166_1>DE</dcc:countryCodeISO3166_1>
      <dcc:usedLangCodeISO639_1>en</dcc:usedLangCodeISO639_1>
      <dcc:mandatoryLangCodeISO639_1>en</dcc:mandatoryLangCodeISO639_1>
      <dcc:uniqueIdentifier>EX-HOLE-PLATE-1</dcc:uniqueIdentifier>
      <dcc:beginPerformanceDate>2026-03-02</dcc:beginPerformanceDate>
      <dcc:endPerformanceDate>2026-03-03</dcc:endPerformanceDate>
      <dcc:performanceLocation>customer</dcc:performanceLocation>
      <dcc:issueDate>2026-03-04</dcc:issueDate>
    </dcc:coreData>
    <dcc:items>
      <dcc:item>
        <dcc:name>
          <dcc:content>Coordinate measuring machine</dcc:content>
        </dcc:name>
        <dcc:manufacturer>
          <dcc:name>
            <dcc:content>Example Machines</dcc:content>
          </dcc:name>
        </dcc:manufacturer>
        <dcc:model>M-400</dcc:model>
        <dcc:identifications>
          <dcc:identification refType="basic_serialNo">
            <dcc:issuer>manufacturer</dcc:issuer>
            <dcc:value>000815</dcc:value>
            <dcc:name>
              <dcc:content lang="en">Serial no.</dcc:content>
            </dcc:name>
          </dcc:identification>
        </dcc:identifications>
      </dcc:item>
    </dcc:items>
    <dcc:calibrationLaboratory>
      <dcc:calibrationLaboratoryCode>EX-K-00000</dcc:calibrationLaboratoryCode>
      <dcc:contact>
        <dcc:name>
          <dcc:content>Example Calibration Laboratory</dcc:content>
        </dcc:name>
        <dcc:eMail>certificates@lab.example</dcc:eMail>
        <dcc:location>
          <dcc:street>1 Example Road</dcc:street>
          <dcc:postCode>00000</dcc:postCode>
          <dcc:city>Exampleton</dcc:city>
          <dcc:countryCode>DE</dcc:countryCode>
        </dcc:location>
      </dcc:contact>
    </dcc:calibrationLaboratory>
    <dcc:respPersons>
      <dcc:respPerson>
        <dcc:person>
          <dcc:name>
            <dcc:content>Head of Laboratory</dcc:content>
          </dcc:name>
        </dcc:person>
        <dcc:role>authorising signatory</dcc:role>
        <dcc:mainSigner>true</dcc:mainSigner>
      </dcc:respPerson>
    </dcc:respPersons>
    <dcc:customer>
      <dcc:name>
        <dcc:content>Example Works Ltd</dcc:content>
      </dcc:name>
      <dcc:location>
        <dcc:city>Sampletown</dcc:city>
        <dcc:countryCode>GB</dcc:countryCode>
      </dcc:location>
    </dcc:customer>
    <dcc:statements>
      <dcc:statement refType="basic_traceability">
        <dcc:name>
          <dcc:content lang="en">Metrological traceability</dcc:content>
        </dcc:name>
        <dcc:traceable>true</dcc:traceable>
        <dcc:norm>ISO/IEC 17025:2017</dcc:norm>
        <dcc:reference>7.8.4.1</dcc:reference>
        <dcc:declaration>
          <dcc:content lang="en">The results are traceable through the certificates of the standards listed.</dcc:content>
        </dcc:declaration>
      </dcc:statement>
      <dcc:statement refType="certificate_scope">
        <dcc:name>
          <dcc:content lang="en">Scope of the results</dcc:content>
        </dcc:name>
        <dcc:norm>ISO/IEC 17025:2017</dcc:norm>
        <dcc:reference>7.8.2.1</dcc:reference>
        <dcc:declaration>
          <dcc:content lang="en">The results relate only to the item calibrated, at the time of calibration. This certificate may be reproduced only in full, unless the laboratory approves otherwise.</dcc:content>
        </dcc:declaration>
      </dcc:statement>
    </dcc:statements>
  </dcc:administrativeData>
  <dcc:measurementResults>
    <dcc:measurementResult>
      <dcc:name>
        <dcc:content lang="en">Geometric errors of the machine</dcc:content>
      </dcc:name>
      <dcc:usedMethods>
        <dcc:usedMethod refType="cmm_holePlate">
          <dcc:name>
            <dcc:content lang="en">Hole plate</dcc:content>
          </dcc:name>
          <dcc:description>
            <dcc:content lang="en">A calibrated hole plate was measured in several placements. The errors follow from one least-squares fit of the rigid-body model below to the two coordinates of each hole in the plate's plane, reduced to 20 °C. r is the carriage position, t the stylus offset, T = (EX, EY, EZ) and R = (EA, EB, EC) the errors of an axis, and a is t plus the travel of the axes after it in the chain. Each error is zero at the first node and linear between nodes, and straightness has no least-squares slope.</dcc:content>
            <dcc:formula>
              <dcc:latex>e(r,t)=\sum_{i}\left[T_i(r_i)+R_i(r_i)\times a_i\right]+\left(E_{B0Z}\,r_z-E_{C0Y}\,r_y,\;-E_{A0Z}\,r_z,\;0\right)</dcc:latex>
            </dcc:formula>
          </dcc:description>
          <dcc:norm>ISO 230-1:2012</dcc:norm>
        </dcc:usedMethod>
        <dcc:usedMethod refType="basic_uncertainty">
          <dcc:name>
            <dcc:content lang="en">Expanded uncertainty</dcc:content>
          </dcc:name>
          <dcc:description>
            <dcc:content lang="en">The expanded uncertainty U is the combined standard uncertainty multiplied by the coverage factor k. The coverage probability stated with it follows from Student's t-distribution at the effective degrees of freedom.</dcc:content>
          </dcc:description>
          <dcc:norm>JCGM 100:2008</dcc:norm>
          <dcc:norm>EA-4/02 M:2022</dcc:norm>
        </dcc:usedMethod>
      </dcc:usedMethods>
      <dcc:usedSoftware>
        <dcc:software>
          <dcc:name>
            <dcc:content>dcc-metrology</dcc:content>
          </dcc:name>
          <dcc:release>v0.1.0</dcc:release>
        </dcc:software>
      </dcc:usedSoftware>
      <dcc:measuringEquipments>
        <dcc:measuringEquipment refType="basic_measurementStandard">
          <dcc:name>
            <dcc:content>Hole plate, 32 holes</dcc:content>
          </dcc:name>
          <dcc:certificate>
            <dcc:referral>
              <dcc:content lang="en">Calibration certificate</dcc:content>
            </dcc:referral>
            <dcc:referralID>EX-2025-0132</dcc:referralID>
            <dcc:procedure>analogue</dcc:procedure>
            <dcc:value>analogue</dcc:value>
          </dcc:certificate>
          <dcc:identifications>
            <dcc:identification refType="basic_serialNo">
              <dcc:issuer>manufacturer</dcc:issuer>
              <dcc:value>HP-32</dcc:value>
              <dcc:name>
                <dcc:content lang="en">Serial no.</dcc:content>
              </dcc:name>
            </dcc:identification>
          </dcc:identifications>
        </dcc:measuringEquipment>
      </dcc:measuringEquipments>
      <dcc:influenceConditions>
        <dcc:influenceCondition refType="basic_temperature">
          <dcc:name>
            <dcc:content lang="en">Ambient temperature</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:quantity refType="basic_temperatureMin">
              <dcc:name>
                <dcc:content lang="en">Minimum</dcc:content>
              </dcc:name>
              <si:hybrid>
                <si:real>
                  <si:value>293.15</si:value>
                  <si:unit>\kelvin</si:unit>
                </si:real>
                <si:real>
                  <si:value>20.0</si:value>
                  <si:unit>\degreecelsius</si:unit>
                </si:real>
              </si:hybrid>
            </dcc:quantity>
            <dcc:quantity refType="basic_temperatureMax">
              <dcc:name>
                <dcc:content lang="en">Maximum</dcc:content>
              </dcc:name>
              <si:hybrid>
                <si:real>
                  <si:value>293.55</si:value>
                  <si:unit>\kelvin</si:unit>
                </si:real>
                <si:real>
                  <si:value>20.4</si:value>
                  <si:unit>\degreecelsius</si:unit>
                </si:real>
              </si:hybrid>
            </dcc:quantity>
          </dcc:data>
        </dcc:influenceCondition>
        <dcc:influenceCondition refType="basic_humidityRelative">
          <dcc:name>
            <dcc:content lang="en">Relative humidity</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:quantity refType="basic_humidityRelativeMin">
              <dcc:name>
                <dcc:content lang="en">Minimum</dcc:content>
              </dcc:name>
              <si:hybrid>
                <si:real>
                  <si:value>0.4</si:value>
                  <si:unit>\one</si:unit>
                </si:real>
                <si:real>
                  <si:value>40</si:value>
                  <si:unit>\percent</si:unit>
                </si:real>
              </si:hybrid>
            </dcc:quantity>
            <dcc:quantity refType="basic_humidityRelativeMax">
              <dcc:name>
                <dcc:content lang="en">Maximum</dcc:content>
              </dcc:name>
              <si:hybrid>
                <si:real>
                  <si:value>0.5</si:value>
                  <si:unit>\one</si:unit>
                </si:real>
                <si:real>
                  <si:value>50</si:value>
                  <si:unit>\percent</si:unit>
                </si:real>
              </si:hybrid>
            </dcc:quantity>
          </dcc:data>
        </dcc:influenceCondition>
      </dcc:influenceConditions>
      <dcc:results>
        <dcc:result refType="cmm_axisX">
          <dcc:name>
            <dcc:content lang="en">Errors of the X axis</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:list refType="cmm_tableX plot_panels">
              <dcc:name>
                <dcc:content lang="en">Errors of the X axis</dcc:content>
              </dcc:name>
              <dcc:quantity refType="cmm_position basic_nominalValue">
                <dcc:name>
                  <dcc:content>X</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0 50 100 150 200 250 300 350 400</si:valueXMLList>
                  <si:unitXMLList>\milli\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_EXX">
                <dcc:name>
                  <dcc:content>EXX</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 -0.73 0.81 1.89 3.54 4.78 6.80 8.08 9.27</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.79 0.79 0.80 0.81 0.82 0.83 0.85 0.63</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.00</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_EYX">
                <dcc:name>
                  <dcc:content>EYX</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 -0.01 -0.49 -0.56 -1.32 -1.81 -2.11 -0.85 1.75</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.47 0.48 0.47 0.46 0.45 0.42 0.39 0.29</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.00</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_EZX">
                <dcc:name>
                  <dcc:content>EZX</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 0.44 -0.33 -0.64 -0.65 0.60 1.09 0.76 -1.25</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.51 0.51 0.51 0.50 0.48 0.46 0.42 0.30</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.00</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_EAX">
                <dcc:name>
                  <dcc:content>EAX</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 -1.04 -1.31 -1.10 -1.00 -1.18 -1.93 -2.83 -3.41</si:valueXMLList>
                  <si:unitXMLList>\arcsecond</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.21 0.21 0.22 0.22 0.23 0.25 0.26 0.21</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.01</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_EBX">
                <dcc:name>
                  <dcc:content>EBX</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 0.65 0.91 1.83 2.68 3.47 3.58 3.70 3.62</si:valueXMLList>
                  <si:unitXMLList>\arcsecond</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.24 0.24 0.24 0.24 0.24 0.24 0.24 0.13</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.00</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_ECX">
                <dcc:name>
                  <dcc:content>ECX</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 -0.94 -0.51 -1.08 -0.96 -0.76 0.15 0.85 1.52</si:valueXMLList>
                  <si:unitXMLList>\arcsecond</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.50 0.50 0.50 0.50 0.50 0.50 0.50 0.39</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.00</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
          </dcc:data>
        </dcc:result>
        <dcc:result refType="cmm_axisY">
          <dcc:name>
            <dcc:content lang="en">Errors of the Y axis</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:list refType="cmm_tableY plot_panels">
              <dcc:name>
                <dcc:content lang="en">Errors of the Y axis</dcc:content>
              </dcc:name>
              <dcc:quantity refType="cmm_position basic_nominalValue">
                <dcc:name>
                  <dcc:content>Y</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0 50 100 150 200 250 300 350 400</si:valueXMLList>
                  <si:unitXMLList>\milli\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_EXY">
                <dcc:name>
                  <dcc:content>EXY</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 -0.33 -1.03 -1.24 -1.06 -0.75 -0.70 -0.55 -0.12</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.55 0.54 0.52 0.50 0.48 0.45 0.41 0.36</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.00</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_EYY">
                <dcc:name>
                  <dcc:content>EYY</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 -0.94 -1.46 -3.02 -4.34 -4.79 -4.37 -4.33 -4.94</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.39 0.40 0.41 0.43 0.45 0.47 0.50 0.42</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.00</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_EZY">
                <dcc:name>
                  <dcc:content>EZY</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 -0.44 -0.61 -0.31 -1.37 -2.08 -2.08 -0.40 1.15</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.47 0.48 0.48 0.47 0.45 0.43 0.40 0.28</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.00</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_EAY">
                <dcc:name>
                  <dcc:content>EAY</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 -0.41 0.83 2.23 3.63 4.37 5.07 5.84 6.89</si:valueXMLList>
                  <si:unitXMLList>\arcsecond</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.26 0.26 0.26 0.26 0.26 0.26 0.26 0.14</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.00</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_EBY">
                <dcc:name>
                  <dcc:content>EBY</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 -0.28 -0.68 -0.75 -0.42 -0.45 -1.37 -2.13 -2.40</si:valueXMLList>
                  <si:unitXMLList>\arcsecond</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.17 0.17 0.17 0.18 0.19 0.20 0.17 0.18</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.01</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_ECY">
                <dcc:name>
                  <dcc:content>ECY</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 -1.33 -1.62 -1.37 -0.85 0.16 1.28 2.26 2.13</si:valueXMLList>
                  <si:unitXMLList>\arcsecond</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.22 0.22 0.22 0.22 0.22 0.22 0.22 0.13</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.01</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
          </dcc:data>
        </dcc:result>
        <dcc:result refType="cmm_axisZ">
          <dcc:name>
            <dcc:content lang="en">Errors of the Z axis</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:list refType="cmm_tableZ plot_panels">
              <dcc:name>
                <dcc:content lang="en">Errors of the Z axis</dcc:content>
              </dcc:name>
              <dcc:quantity refType="cmm_position basic_nominalValue">
                <dcc:name>
                  <dcc:content>Z</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0 50 100 150 200 250 300 350 400</si:valueXMLList>
                  <si:unitXMLList>\milli\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_EXZ">
                <dcc:name>
                  <dcc:content>EXZ</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 -0.39 -0.82 -0.71 -0.09 0.14 0.00 0.03 -0.93</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.48 0.48 0.48 0.47 0.45 0.43 0.40 0.30</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.00</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_EYZ">
                <dcc:name>
                  <dcc:content>EYZ</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 -1.62 -2.10 -0.94 0.40 0.63 -0.64 -1.44 -1.27</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.46 0.46 0.46 0.45 0.43 0.40 0.37 0.31</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.00</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_EZZ">
                <dcc:name>
                  <dcc:content>EZZ</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 0.17 0.89 0.91 1.11 1.88 2.95 4.55 6.09</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.45 0.46 0.47 0.48 0.50 0.53 0.55 0.43</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.00</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_EAZ">
                <dcc:name>
                  <dcc:content>EAZ</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 -1.53 -3.91 -6.50 -8.72 -9.56 -9.63 -9.20 -8.49</si:valueXMLList>
                  <si:unitXMLList>\arcsecond</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.22 0.22 0.22 0.22 0.22 0.22 0.22 0.13</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.01</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_EBZ">
                <dcc:name>
                  <dcc:content>EBZ</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 -0.25 -0.80 -0.99 -1.35 -1.76 -2.23 -2.57 -2.82</si:valueXMLList>
                  <si:unitXMLList>\arcsecond</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.23 0.23 0.23 0.23 0.23 0.23 0.23 0.13</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.01</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_ECZ">
                <dcc:name>
                  <dcc:content>ECZ</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.00 -1.31 -1.76 -0.99 -0.32 -0.03 -0.29 -0.35 -0.05</si:valueXMLList>
                  <si:unitXMLList>\arcsecond</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.00 0.16 0.16 0.17 0.17 0.18 0.19 0.20 0.16</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.01</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
          </dcc:data>
        </dcc:result>
        <dcc:result refType="cmm_squareness">
          <dcc:name>
            <dcc:content lang="en">Squareness errors</dcc:content>
          </dcc:name>
          <dcc:description>
            <dcc:content lang="en">EC0Y is that of Y to X, EB0Z that of Z to X, and EA0Z that of Z to Y.</dcc:content>
          </dcc:description>
          <dcc:data>
            <dcc:quantity refType="cmm_EC0Y">
              <dcc:name>
                <dcc:content>EC0Y</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>-0.87</si:value>
                <si:unit>\arcsecond</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:expandedMU>
                    <si:valueExpandedMU>0.32</si:valueExpandedMU>
                    <si:coverageFactor>2.00</si:coverageFactor>
                    <si:coverageProbability>0.9545</si:coverageProbability>
                    <si:distribution>normal</si:distribution>
                  </si:expandedMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="cmm_EB0Z">
              <dcc:name>
                <dcc:content>EB0Z</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>-3.03</si:value>
                <si:unit>\arcsecond</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:expandedMU>
                    <si:valueExpandedMU>0.34</si:valueExpandedMU>
                    <si:coverageFactor>2.00</si:coverageFactor>
                    <si:coverageProbability>0.9545</si:coverageProbability>
                    <si:distribution>normal</si:distribution>
                  </si:expandedMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="cmm_EA0Z">
              <dcc:name>
                <dcc:content>EA0Z</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0.16</si:value>
                <si:unit>\arcsecond</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:expandedMU>
                    <si:valueExpandedMU>0.23</si:valueExpandedMU>
                    <si:coverageFactor>2.00</si:coverageFactor>
                    <si:coverageProbability>0.9545</si:coverageProbability>
                    <si:distribution>normal</si:distribution>
                  </si:expandedMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
            </dcc:quantity>
          </dcc:data>
        </dcc:result>
        <dcc:result refType="cmm_volumetric">
          <dcc:name>
            <dcc:content lang="en">Volumetric error</dcc:content>
          </dcc:name>
          <dcc:description>
            <dcc:content lang="en">The largest length of the error vector within the nodes, for no stylus offset.</dcc:content>
          </dcc:description>
          <dcc:data>
            <dcc:quantity refType="cmm_volumetricError">
              <dcc:name>
                <dcc:content lang="en">Largest volumetric error</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>23.35</si:value>
                <si:unit>\micro\metre</si:unit>
                <si:measurementUncertaintyUnivariate>
                  <si:expandedMU>
                    <si:valueExpandedMU>0.89</si:valueExpandedMU>
                    <si:coverageFactor>2.00</si:coverageFactor>
                    <si:coverageProbability>0.9545</si:coverageProbability>
                    <si:distribution>normal</si:distribution>
                  </si:expandedMU>
                </si:measurementUncertaintyUnivariate>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="cmm_volumetricAtX">
              <dcc:name>
                <dcc:content lang="en">At X</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0</si:value>
                <si:unit>\milli\metre</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="cmm_volumetricAtY">
              <dcc:name>
                <dcc:content lang="en">At Y</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>400</si:value>
                <si:unit>\milli\metre</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="cmm_volumetricAtZ">
              <dcc:name>
                <dcc:content lang="en">At Z</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>400</si:value>
                <si:unit>\milli\metre</si:unit>
              </si:real>
            </dcc:quantity>
          </dcc:data>
        </dcc:result>
        <dcc:result refType="cmm_uncertainty">
          <dcc:name>
            <dcc:content lang="en">Uncertainty of the longest length</dcc:content>
          </dcc:name>
          <dcc:description>
            <dcc:content lang="en">The budget is that of one measured length. The same inputs were propagated through the fit to every node.</dcc:content>
          </dcc:description>
          <dcc:data>
            <dcc:quantity refType="cmm_budgetLength">
              <dcc:name>
                <dcc:content lang="en">Length</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>400</si:value>
                <si:unit>\milli\metre</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:list refType="uncertainty_budget">
              <dcc:name>
                <dcc:content lang="en">Uncertainty budget</dcc:content>
              </dcc:name>
              <dcc:list refType="uncertainty_input">
                <dcc:name>
                  <dcc:content lang="en">Calibration of the plate</dcc:content>
                </dcc:name>
                <dcc:quantity refType="uncertainty_estimate">
                  <dcc:name>
                    <dcc:content lang="en">Estimate</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_standard">
                  <dcc:name>
                    <dcc:content lang="en">Standard uncertainty</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.340</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_distribution">
                  <dcc:name>
                    <dcc:content lang="en">Distribution</dcc:content>
                  </dcc:name>
                  <dcc:noQuantity>
                    <dcc:content lang="en">normal</dcc:content>
                  </dcc:noQuantity>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_sensitivity">
                  <dcc:name>
                    <dcc:content lang="en">Sensitivity</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>1.00</si:value>
                    <si:unit>\one</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_contribution">
                  <dcc:name>
                    <dcc:content lang="en">Contribution</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.340</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_dof">
                  <dcc:name>
                    <dcc:content lang="en">Degrees of freedom</dcc:content>
                  </dcc:name>
                  <dcc:noQuantity>
                    <dcc:content lang="en">∞</dcc:content>
                  </dcc:noQuantity>
                </dcc:quantity>
              </dcc:list>
              <dcc:list refType="uncertainty_input">
                <dcc:name>
                  <dcc:content lang="en">Alignment of the plate</dcc:content>
                </dcc:name>
                <dcc:quantity refType="uncertainty_estimate">
                  <dcc:name>
                    <dcc:content lang="en">Estimate</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_standard">
                  <dcc:name>
                    <dcc:content lang="en">Standard uncertainty</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.000902</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_distribution">
                  <dcc:name>
                    <dcc:content lang="en">Distribution</dcc:content>
                  </dcc:name>
                  <dcc:noQuantity>
                    <dcc:content lang="en">rectangular</dcc:content>
                  </dcc:noQuantity>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_sensitivity">
                  <dcc:name>
                    <dcc:content lang="en">Sensitivity</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>1.00</si:value>
                    <si:unit>\one</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_contribution">
                  <dcc:name>
                    <dcc:content lang="en">Contribution</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.000902</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_dof">
                  <dcc:name>
                    <dcc:content lang="en">Degrees of freedom</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>50</si:value>
                    <si:unit>\one</si:unit>
                  </si:real>
                </dcc:quantity>
              </dcc:list>
              <dcc:list refType="uncertainty_input">
                <dcc:name>
                  <dcc:content lang="en">Expansion of the scales</dcc:content>
                </dcc:name>
                <dcc:quantity refType="uncertainty_estimate">
                  <dcc:name>
                    <dcc:content lang="en">Estimate</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.000011</si:value>
                    <si:unit>\kelvin\tothe{-1}</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_standard">
                  <dcc:name>
                    <dcc:content lang="en">Standard uncertainty</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.000000577</si:value>
                    <si:unit>\kelvin\tothe{-1}</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_distribution">
                  <dcc:name>
                    <dcc:content lang="en">Distribution</dcc:content>
                  </dcc:name>
                  <dcc:noQuantity>
                    <dcc:content lang="en">rectangular</dcc:content>
                  </dcc:noQuantity>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_sensitivity">
                  <dcc:name>
                    <dcc:content lang="en">Sensitivity</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>80003</si:value>
                    <si:unit>\micro\metre\kelvin</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_contribution">
                  <dcc:name>
                    <dcc:content lang="en">Contribution</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.0462</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_dof">
                  <dcc:name>
                    <dcc:content lang="en">Degrees of freedom</dcc:content>
                  </dcc:name>
                  <dcc:noQuantity>
                    <dcc:content lang="en">∞</dcc:content>
                  </dcc:noQuantity>
                </dcc:quantity>
              </dcc:list>
              <dcc:list refType="uncertainty_input">
                <dcc:name>
                  <dcc:content lang="en">Temperature</dcc:content>
                </dcc:name>
                <dcc:quantity refType="uncertainty_estimate">
                  <dcc:name>
                    <dcc:content lang="en">Estimate</dcc:content>
                  </dcc:name>
                  <si:hybrid>
                    <si:real>
                      <si:value>293.35</si:value>
                      <si:unit>\kelvin</si:unit>
                    </si:real>
                    <si:real>
                      <si:value>20.2</si:value>
                      <si:unit>\degreecelsius</si:unit>
                    </si:real>
                  </si:hybrid>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_standard">
                  <dcc:name>
                    <dcc:content lang="en">Standard uncertainty</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.0400</si:value>
                    <si:unit>\kelvin</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_distribution">
                  <dcc:name>
                    <dcc:content lang="en">Distribution</dcc:content>
                  </dcc:name>
                  <dcc:noQuantity>
                    <dcc:content lang="en">normal</dcc:content>
                  </dcc:noQuantity>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_sensitivity">
                  <dcc:name>
                    <dcc:content lang="en">Sensitivity</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>4.39</si:value>
                    <si:unit>\micro\metre\kelvin\tothe{-1}</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_contribution">
                  <dcc:name>
                    <dcc:content lang="en">Contribution</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.176</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_dof">
                  <dcc:name>
                    <dcc:content lang="en">Degrees of freedom</dcc:content>
                  </dcc:name>
                  <dcc:noQuantity>
                    <dcc:content lang="en">∞</dcc:content>
                  </dcc:noQuantity>
                </dcc:quantity>
              </dcc:list>
              <dcc:list refType="uncertainty_input">
                <dcc:name>
                  <dcc:content lang="en">Resolution</dcc:content>
                </dcc:name>
                <dcc:quantity refType="uncertainty_estimate">
                  <dcc:name>
                    <dcc:content lang="en">Estimate</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_standard">
                  <dcc:name>
                    <dcc:content lang="en">Standard uncertainty</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.0289</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_distribution">
                  <dcc:name>
                    <dcc:content lang="en">Distribution</dcc:content>
                  </dcc:name>
                  <dcc:noQuantity>
                    <dcc:content lang="en">rectangular</dcc:content>
                  </dcc:noQuantity>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_sensitivity">
                  <dcc:name>
                    <dcc:content lang="en">Sensitivity</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>1.00</si:value>
                    <si:unit>\one</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_contribution">
                  <dcc:name>
                    <dcc:content lang="en">Contribution</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.0289</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_dof">
                  <dcc:name>
                    <dcc:content lang="en">Degrees of freedom</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>50</si:value>
                    <si:unit>\one</si:unit>
                  </si:real>
                </dcc:quantity>
              </dcc:list>
              <dcc:list refType="uncertainty_input">
                <dcc:name>
                  <dcc:content lang="en">Repeatability</dcc:content>
                </dcc:name>
                <dcc:quantity refType="uncertainty_estimate">
                  <dcc:name>
                    <dcc:content lang="en">Estimate</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_standard">
                  <dcc:name>
                    <dcc:content lang="en">Standard uncertainty</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.141</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_distribution">
                  <dcc:name>
                    <dcc:content lang="en">Distribution</dcc:content>
                  </dcc:name>
                  <dcc:noQuantity>
                    <dcc:content lang="en">normal</dcc:content>
                  </dcc:noQuantity>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_sensitivity">
                  <dcc:name>
                    <dcc:content lang="en">Sensitivity</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>1.00</si:value>
                    <si:unit>\one</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_contribution">
                  <dcc:name>
                    <dcc:content lang="en">Contribution</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>0.141</si:value>
                    <si:unit>\micro\metre</si:unit>
                  </si:real>
                </dcc:quantity>
                <dcc:quantity refType="uncertainty_dof">
                  <dcc:name>
                    <dcc:content lang="en">Degrees of freedom</dcc:content>
                  </dcc:name>
                  <si:real>
                    <si:value>187</si:value>
                    <si:unit>\one</si:unit>
                  </si:real>
                </dcc:quantity>
              </dcc:list>
            </dcc:list>
            <dcc:quantity refType="uncertainty_combined">
              <dcc:name>
                <dcc:content lang="en">Combined standard uncertainty</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0.411</si:value>
                <si:unit>\micro\metre</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="uncertainty_dof">
              <dcc:name>
                <dcc:content lang="en">Effective degrees of freedom</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>13559</si:value>
                <si:unit>\one</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="cmm_lengthCoverageFactor">
              <dcc:name>
                <dcc:content lang="en">Coverage factor</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>2.00</si:value>
                <si:unit>\one</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:quantity refType="cmm_lengthUncertainty">
              <dcc:name>
                <dcc:content lang="en">Expanded uncertainty</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0.823</si:value>
                <si:unit>\micro\metre</si:unit>
              </si:real>
            </dcc:quantity>
            <dcc:byteData refType="cmm_covariance">
              <dcc:name>
                <dcc:content lang="en">Covariance of all errors</dcc:content>
              </dcc:name>
              <dcc:fileName>covariance.csv</dcc:fileName>
              <dcc:mimeType>text/csv</dcc:mimeType>
              <dcc:dataBase64>ZXJyb3Isbm9kZSxsb3dlciB0cmlhbmd1bGFyIGZhY3RvciBMIG9mIHRoZSBjb3ZhcmlhbmNlIChwbSBvciBwcmFkKQpFWFgsMSwwCkVYWCwyLDEyOTk0LDM5MjkxMgpFWFgsMywxMjk4NywxNTY3ODIsLTM2MjQxMQpFWFgsNCwxMjk4OSwxNTgxNDgsLTEwNzI1MiwzNDkyODcKRVhYLDUsMTI5ODcsMTU5NDU3LC0xMDk1NjYsODUzMTYsLTM0MjYxNApFWFgsNiwxMjk4NywxNjA3NzEsLTExMTg0Miw4ODQ1NiwtNzQyMTUsMzM5MjQ4CkVYWCw3LDEyOTg4LDE2MjA5MCwtMTE0MTI0LDkxNTkyLC03ODE5MSw2ODY4NywzMzc0OTUKRVhYLDgsMTI5ODgsMTYzNDA0LC0xMTYzOTcsOTQ3MTksLTgyMDgzLDczMjc3LDY2MTMwLC0zMzY3NTgKRVhYLDksMzQ3MCw5NDU5OSwtNzMwMjAsNjQ3NjEsLTYxMDYwLDU4OTkxLDU3MzExLC01NTM3NSwtMjU5MTUwCkVZWCwxLDAsMCwwLDAsMCwwLDAsMCwwLDAKRVlYLDIsLTExNzA5LDM0OTAwLC0yMjcxOCwxNjQ2OCwtMTI0MTAsOTM3Miw2OTI2LC00ODY5LDMwNzM0LDI3MzI2LDIyNjM0NQpFWVgsMywtMTE1OTQsMzQ4NzUsLTIyNzIzLDE2NDY5LC0xMjQwNSw5MzcxLDY5MjUsLTQ4NjgsMzA3MzIsMjQyNjIsNzM2NzMsMjE3MTMxCkVZWCw0LC0xMTQ3NywzNDg3OCwtMjI3MjAsMTY0NjQsLTEyNDAzLDkzNzAsNjkyNCwtNDg2MywzMDczMCwyMTIyMyw3ODUzMyw1MjM5OSwyMDgwOTIKRVlYLDUsLTExMzYwLDM0ODc3LC0yMjcyMCwxNjQ2NSwtMTI0MDIsOTM3MSw2OTI0LC00ODcxLDMwNzMxLDE4MTg2LDgzMzY0LDUxOTE0LDMyMTMwLDE5ODY3OQpFWVgsNiwtMTEyNDQsMzQ4NzUsLTIyNzE2LDE2NDYzLC0xMjQwMiw5MzY5LDY5MjQsLTQ4NzEsMzA3MzMsMTUxMzQsODgxOTMsNTEzOTMsMjc1NDYsMTA3MTMsLTE4NzM3MgpFWVgsNywtMTExMjcsMzQ4NzcsLTIyNzExLDE2NDU3LC0xMjM5OCw5MzY3LDY5MjAsLTQ4NzMsMzA3MzcsMTIwODIsOTMwMjgsNTA4NzUsMjI5NDIsMjMwMywxNjI4NCwtMTY5OTg4CkVZWCw4LC0xMTAxMSwzNDg3OSwtMjI3MjMsMTY0NjYsLTEyNDA0LDkzNTgsNjkxNCwtNDg2MSwzMDczMyw5MDQ5LDk3ODQ5LDUwMzUxLDE4MzMzLC02MTcwLDI5NTA0LDYxMzc4LC0xMjkwMjEKRVlYLDksLTgxNiwxNSwtMyw3LC05LDEzLDExLC0xLC0zLDIxMzIwLDg0Mjc5LDQ1NjE2LDE5OTE2LDc5OCwxNjU3MywzODk2MCw5Njc2NiwwCkVaWCwxLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAKRVpYLDIsMTUzMzIsLTIwNjYxLDEzNDQ0LC05NzQ0LDczNDQsLTU1NDUsLTQwOTksMjg3NSwtMTgwNzMsLTEzMzA4LDE3NTU5Miw3MTQ4LDQ5MTYsMzU4NCwtMjg5OCwtMjg3OCwtNDY5MSw4MzcsMzAsLTE3ODMxOApFWlgsMywxNTMxOCwtMjA2NDYsMTM0NTYsLTk3NDcsNzM0MiwtNTU0NSwtNDA5OSwyODc1LC0xODA3NCwtMTA0NDQsNjM5MDYsMTY0NzY4LDQ3MDUsMzQ5OSwtMjkwNiwtMjk4NiwtNTAxNSwxODIzMCwyNywtNzA1ODgsLTE2NTc1MQpFWlgsNCwxNTMwNiwtMjA2NDksMTM0NTEsLTk3NTEsNzM0MSwtNTU0NSwtNDA5OSwyODcyLC0xODA3NSwtNzYxNCw2NjgxMSw0NDU4MSwxNTU5MDEsMzQxMywtMjkxNCwtMzA5NCwtNTMzNSwtMTk4NiwyMiwtNzQ4NzAsLTQ3MzQyLC0xNTc5MDkKRVpYLDUsMTUyOTIsLTIwNjUwLDEzNDUzLC05NzQ4LDczNDcsLTU1NDYsLTQwOTksMjg3NiwtMTgwNzcsLTQ3ODksNjk3MTEsNDM4NDQsMjc3MTQsMTQ3ODY4LC0yOTIyLC0zMjAzLC01NjU0LDEwMDE4LDE4LC03ODk4MSwtNDU3NzksLTI4NzM2LDE1MDA5OApFWlgsNiwxNTI4MSwtMjA2NTEsMTM0NTIsLTk3NDcsNzM0MywtNTU1MSwtNDA5OSwyODc2LC0xODA3OSwtMTkzOSw3MjYwNSw0MzEwMCwyNDE2MiwxMTA1NiwtMTM5MjQ1LC0zMzExLC01OTc2LC0xMjU3LDEyLC04MzIwNCwtNDY3MDksLTI0NzQ1LDExMjk0LDE0MTI5MwpFWlgsNywxNTI2NCwtMjA2NTUsMTM0NTEsLTk3NDUsNzM0MSwtNTU0NiwtNDEwMywyODc4LC0xODA4Niw5MTMsNzU1MDEsNDIzNjAsMjA2MTIsNDgzNyw4ODk3LC0xMjcwODgsLTYyOTksLTg5MCw3LC04NzM3NiwtNDYzODUsLTIxMjk0LDQ5MTEsLTk5MDAsMTI4MzE2CkVaWCw4LDE1MjUxLC0yMDY1NSwxMzQ1NiwtOTc0OSw3MzQ0LC01NTM5LC00MDkzLDI4NzYsLTE4MDgwLDM3MjgsNzgzOTQsNDE2MTksMTcwNjEsLTE0MTIsMTg1MjIsNDExMjMsLTEwMDQ4NCw0ODcwLDEsLTkxNTA4LC00NTQ3MywtMTgwOTUsLTE3MjgsLTE5NjUwLC00MzA1NSw5OTA3OQpFWlgsOSw5NCwxLC03LDIsMCwtMywtMiwtMiwxMiwtMTk4NzQsNjU2NTIsMzU3MjEsMTU4NzIsMTE2NywxMjExNywyOTEwNCw3MjY0Nyw2MzUyLDM0LC01NDYzMCwtMjU3MzcsLTkwNzMsLTM5ODMsLTE1NjM2LC0zMTg2NywtNzQzMDksMApFQVgsMSwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwCkVBWCwyLC0xMjQ3MjgsMTA0ODczLC02ODI2OCw0OTQ3OSwtMzcyOTEsMjgxNTYsMjA4MTAsLTE0NjA5LDkxMTQzLDEzNzI3LDk3MTM4LDI1ODEsMjU1OSwyODM0LC0zNTA2LC01MDgyLC0xMDYxNywtMTYxNDAsLTMsMzAwOTk3LC0xMjk4NCwtNzcwMyw3Nzg1LDY0NTMsODEwMywxNjE2MiwtNTI5MzYsODMsMzE0MDM5CkVBWCwzLC0xNzMxNTIsMTA2NDE1LC02OTM0Nyw1MDI0OSwtMzc4NTMsMjg1ODksMjExMjksLTE0ODM2LDkxOTE3LC0xMTcxOSwzMDI4OCw5MTEyNCwxMTg0LDE4NjcsLTI3NjIsLTQ0MDAsLTk1NzMsLTI2MDQ1LDE0LDk0ODIyLDI3NjkwNCwtMTMyNDIsOTM1Nyw4MTIzLDg0MTYsMTM1ODYsLTU1OTAyLDEwMSwxMzg0MjUsMjc4ODg2CkVBWCw0LC0yMjE1ODYsMTA4MDM5LC03MDM4NCw1MTAwNSwtMzg0MjMsMjkwMTksMjE0NDUsLTE1MDQ3LDkyNjk0LC0zNzAyOSwyOTIxNiwyMDI3Myw4NjY0NCw4OTYsLTIwMTksLTM3MjMsLTg1NDEsNzEyMSwzMyw4ODM0MCw1NzI4MCwyNjQwNTIsMTE5MDUsODc3OCw3NjIwLDEwNDMxLC0yOTE4MiwxMjQsMTM5MTc1LDg4MzQ2LDI2ODM0MwpFQVgsNSwtMjcwMDEwLDEwOTY1MiwtNzE0MzcsNTE3NjYsLTM5MDA0LDI5NDU1LDIxNzY3LC0xNTI5Nyw5MzQ3NywtNjIzMTIsMjgwODksMTgwNjAsMTE4MTEsODI4MjAsLTEyNzYsLTMwNDgsLTc1MTQsLTIyMDQ5LDU1LDgxNTM1LDQ1NTYyLDI5NDA2LC0yNTMxNTEsOTIzMSw2NTk4LDcxNTgsLTM0ODE4LDE0MSwxMzQyMTYsODg0NTksNjk3NjksLTI2MzU3OQpFQVgsNiwtMzE4NDQ2LDExMTI2MSwtNzI0ODEsNTI1MjMsLTM5NTc0LDI5ODkwLDIyMDg1LC0xNTUyNCw5NDI2MiwtODc3MDQsMjY5NzEsMTU4MDAsODU1OCwzNDE0LC03ODY5MywtMjM2OSwtNjQ3NywtMTA2NSw3OSw3NDk3OSwzOTIyOSwxNzY5MywtMzEwNywtMjQyMDQ3LDU5ODEsNDA5OSwtMzk5MTcsMTU5LDEyOTc0Niw4ODIxOCw3Mjg2NywtNjI5OTksLTI2MjI4MApFQVgsNywtMzY2ODczLDExMjg4MywtNzM1MjEsNTMyNzAsLTQwMTM5LDMwMzE0LDIyNDAxLC0xNTc1Nyw5NTA2MywtMTEzMDk0LDI1ODU3LDEzNTQxLDUyNjgsLTEwNDEsNzAxMiwtNzI1OTQsLTU0NDEsLTEwNzgzLDEwMSw2ODI4NCwyOTU4Niw3NDA5LDExMDY5LDI4MTA2LC0yMjQwNDEsODA2LC02NTEwMiwxNzIsMTIxNDE4LDg2MDcwLDc2NDYyLC02NzUyNSwtNjEyMTgsMjYwNDIyCkVBWCw4LC00MTUyOTcsMTE0NTAzLC03NDYwNyw1NDA1NywtNDA3MzIsMzA3MTcsMjI2OTQsLTE1OTUxLDk1ODI1LC0xMzgzNDksMjQ3MjUsMTEyNzMsMTk3MywtNTU0MSwxMzI1MiwyNDU5MywtNTgyMzIsLTE3NDQ0LDEyNiw2MTU3MSwyMDI1NywtMzAyNCwyNTE5NSw0NjQyMiw4MTIxOSwtMTc4OTc1LC0zODk4MywxOTcsMTIyMzYyLDg5MzcwLDc4OTc1LC03Mjg2OSwtNjg2NDUsNjM0ODUsMjYzNjAxCkVBWCw5LC0zOTYyOTQsMTMwOTUsLTg1MTUsNjE4NCwtNDY3OCwzNTM5LDI2MTUsLTE4MzYsNjI3NSwtMzAxNTQsLTkwOTEsLTg1ODAsLTg4NzEsLTEwMTA2LDEyNzQ1LDE4NTcxLDM5MTg5LC0xNDI1OSwyNiwtMTk3OTYsLTIxNDI5LC0yMTEzMCwyNjc4OSwzMzMzMiw0OTc4NCwxMDM4ODEsLTEyMzcwLDEwMSw4ODg4LDI2ODY4LDQxNTg1LC01MjcxNiwtNjE2OTIsNjcxNDIsNjk3MzEsLTIyMzc0MQpFQlgsMSwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwCkVCWCwyLC01MDU5NCwtNDEzOTUzLC0yMjAyMCwxNzY1NiwtMTUwMzUsMTMxODQsMTE2ODcsLTEwMzcxLC0xNzQzMywtMTkwNDYsODM3Myw1NjM0LDQwMTAsMzA5MiwtMjcxNCwtMjk4MywtNTI2MiwxOTkwNCwxOCwtMzA5MjYsLTE4NjAzLC0xNjI5MSwxMjQzMCwxMzkxNywxNzIyNiwzMTIzMCwzMDEzLDM3LC05Nzg3NywtNzI1ODksLTYxMjYzLDU3Mzc3LDU1MDI2LC01MzU4NSwtNDYxMzcsMTA2ODcsOTM4OSwtMzU0MzY4CkVCWCwzLC01MDU3NiwtMTQ0ODQwLDM4NjIwMiwyMTIwMiwtMTk0MzksMTgzMzMsMTc0MzcsLTE2NTU3LC0yODQ3MCwtMTg3NDgsODMxOSw1NjIyLDM5OTYsMzA4NiwtMjcxMywtMjk4NiwtNTI3OSwxNTk0MywxOCwtMzEwMjUsLTE5MDgyLC0xNjEzMiwxMjYwNSwxMzc1MCwxNzAyMCwzMTA5NCw0NzEwLDM2LC05Nzc1MywtNzIyODQsLTYxMjc1LDU3NTA0LDU1MTAzLC01MzYyOSwtNDYzNDgsMTA5MTcsMTAyMDAsLTUzNDkzLDM1MTEyMApFQlgsNCwtNTA1ODUsLTE0NDkwNiw5NDM4NSwtMzcxMjA3LC0yMzg3NywyMzQ5MSwyMzE5NCwtMjI3NDksLTM5NTE4LC0xODQyNiw4MjcwLDU1ODQsMzk4NywzMDc1LC0yNzA5LC0yOTg2LC01Mjg5LDI0OTUxLDE4LC0zMTA4MSwtMTgxNjcsLTE2NTcwLDEyMjQ4LDE0MTIyLDE3NDA2LDMxMjM5LDIxNjQyLDQwLC05NDQ1OCwtNzA3MDYsLTYxNzM3LDU3MTQ5LDU0NDU3LC01MTAzNywtNDYyNTcsMTEwODUsNzI1MiwtNTQ3OTUsNDk0ODksMzQ5ODUwCkVCWCw1LC01MDU3OSwtMTQ0OTA2LDk0NDM1LC02ODQwNiwzNjAxMzIsMjg2NjQsMjg5NDksLTI4OTQzLC01MDU2OSwtMTgxMDAsODIyNCw1NTU0LDM5NjIsMzA3NSwtMjcwNiwtMjk5MCwtNTMwMiwyOTc1MywxOCwtMzExNTUsLTE3NjkzLC0xNjgyNiwxMjA1MCwxNDMxNiwxNzYwMSwzMTI4NiwxNzg0OCwzOSwtOTQ4NjYsLTcxMzU3LC02MTc3NSw1NzEyNiw1NDU0MiwtNTEzMjIsLTQ2MTUzLDExMTI3LDI3MTg2LC01Mzg2Myw0OTg4OSw0NjYxNiwzNDgzODQKRUJYLDYsLTUwNTgyLC0xNDQ5MTEsOTQ0MzksLTY4NDMwLDUxNDM1LC0zNTA3NzAsMzQ3MjEsLTM1MTM0LC02MTYxNywtMTc3ODEsODE3Miw1NTIzLDM5NDMsMzA1NiwtMjcxMCwtMjk5MiwtNTMwOCwzMzEzNiwxNywtMzEyMjYsLTE3Mzc3LC0xNzAwOSwxMTkzMCwxNDQ0NCwxNzczNCwzMTI4OCwxMjQ1NywzNywtOTU1NzYsLTcyMTM0LC02MTc1Niw1NzE0NCw1NDY4OSwtNTE4NzIsLTQ2MDI4LDExMTg2LC0yODkxMCwtNTQ4NzUsNTIwOTIsNDkzODUsNDg3NjcsLTM0NzY1NgpFQlgsNywtNTA1ODksLTE0NDkyMSw5NDQ0NCwtNjg0MzQsNTE1MzUsLTM4ODkxLC0zNDIxMzksLTQxMzQ0LC03MjY3MCwtMTc0NDksODExOSw1NDkxLDM5MjUsMzA0NiwtMjY5OCwtMzAwMiwtNTMyMiw0NjA2MywxOCwtMzEyNTQsLTE2MDMwLC0xNzY0MiwxMTQxNiwxNDk5MiwxODI5NiwzMTUzMCwtNTc2LDM1LC05NzEyOCwtNzQyMjksLTYxNzcwLDU3MDQ3LDU0OTEzLC01Mjg4NiwtNDU2MTksMTA5NjAsMjc1NzMsLTUxOTEwLDUwNzc5LDUwMjA4LDQ3MTMyLC00OTA5MiwzNDgxMTEKRUJYLDgsLTUwNTg1LC0xNDQ5MjIsOTQ0NDQsLTY4NDM1LDUxNTM1LC0zODk0NywtMjg3NDcsMzM0MjMxLC04MzcyNSwtMTcxMjgsODA3MCw1NDYyLDM5MDYsMzAzNywtMjY5NSwtMjk5NywtNTM0NCwyNzM5MCwxNywtMzE0MzMsLTE4MDk5LC0xNjc4MSwxMjE4MCwxNDE5OCwxNzQyOCwzMTAyMSwtNzgzOSwzMSwtOTkyMTgsLTc0MjcxLC02MTM1Miw1NzU5NCw1NTU0MSwtNTQ4OTUsLTQ2MTc1LDExNDEwLDUyMzAsLTUyNjM1LDUyNDA5LDUzNDQzLDUyNTU1LC01MTQwMSw0ODY4MSwtMzUwOTkzCkVCWCw5LC05ODc5LC03Mzc4Nyw0ODEyNywtMzQ4NjgsMjYyNTcsLTE5ODQyLC0xNDY2MCwxMDIzMSwxNTk2ODQsLTM2MTA1LDM4NjMsMjIxMSwxMTM3LDM3MCwyNzgsMTAyOSwyNzgyLDE4NjE1LDMzLDU4NjcsNDYzNiwtMjM5LDY5LDMwODUsNTIxNywxMDMzMywtMzIzNDMsNjQsLTEzNTIwLC0xMzAzMiwtODU1OCw5NjM2LDExMDQ4LC0xNDA4MCwtOTYyOCw4NzY0LDMyNywtNDU0MjgsNDY0MDAsNDgzNTIsNDg2MzgsLTQ3NTc3LDQ2NTA0LC00NTExMSwtMjAyOTgxCkVDWCwxLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAKRUNYLDIsMTgxNjIsOTgzNjkyLC0yMDMyMSwxMTE0MywtNDY5MiwtMzI4LC00Mzg1LDc2NTIsLTQ4MDA1LC01ODIyNCwtMTcxNTgsLTEyODYzLC0xMDYzMSwtOTkxMSwxMDczOCwxNDIzMSwyODQzNSwtMzYzNTUsNDksNzAzMjMsNDAxMzEsMzEwNTAsLTIwNDE3LC0xOTQ0NSwtMjAyNTQsLTMxNzg4LDQ5ODAyLDExNywxOTM4MzMsMTIzOTQzLDgwOTgyLC02MzQ0MSwtNTA4NDUsNDY2NDgsMjM1MDIsOTE4MDksMTMyNiwyNjYxMzQsMjg3MjMsMTU3NjQsODY1MiwtNDIyNyw0NDEsNDQ5OCw0NzI0NCwtMjMsLTU5NDc4OApFQ1gsMywxODEzOSw0MTEyODMsLTg4ODUyNSwzNjA5LDQ2OTksLTExMjk2LC0xNjYyOCwyMDgxOSwtMjQ1MDgsLTU4OTYwLC0xNzAzOSwtMTI4MDAsLTEwNTk0LC05ODkzLDEwNzMyLDE0MjM1LDI4NDcxLC0yNTc5OSw1MCw3MDU1Myw0MTM3OCwzMDYwOCwtMjA4NjgsLTE4OTg4LC0xOTcwMiwtMzE0MTAsNDU3OTAsMTE5LDE5MzUzMiwxMjMxMTgsODA5NDIsLTYzNzIyLC01MTAwNiw0Njc4MSwyMzk5NSw5MTI0OSwyMjU4LDU3NTksLTI3NzQwNSwxMjU3OCw0MzE1LDc3MSwtNTk1MiwxMDgwMyw1NzM5NywtMjUsLTIyMjI1NiwtNTU2NTk0CkVDWCw0LDE4MTM2LDQxMTM5MiwtMjY3OTQ1LDgzODEwNywxNDA4MCwtMjIyNjEsLTI4ODY3LDMzOTg1LC0xMDE1LC01OTYzOSwtMTY5MzcsLTEyNzM5LC0xMDU1MiwtOTg3MiwxMDcyNCwxNDIzNywyODQ5MiwtNDcyNzQsNTAsNzA2NTQsMzkxNzgsMzE2NDgsLTIwMDEzLC0xOTg3NywtMjA2MzAsLTMxNzc1LDEzODkzLDExMSwxODcxMDUsMTIwMzM3LDgxOTA2LC02Mjk2NiwtNDk3MjUsNDE2NzAsMjM3MDgsOTA5NzMsLTc0NzQsNzY5MywtMTc4OTEsLTI5MjczOSwxNjYwLDY1NDAsLTEwNTQwLDE3OTY1LDY5MTQwLC0xNSwtMjI3OTEzLC0xNTg0MDUsLTUzODA1MQpFQ1gsNSwxODEzMSw0MTEzODAsLTI2ODAxNCwxOTQxOTgsLTgwMjUwOSwtMzMyMjAsLTQxMTA2LDQ3MTU2LDIyNDc2LC02MDMzNywtMTY4MzgsLTEyNjc2LC0xMDUxOSwtOTg0OCwxMDcxOCwxNDI0NSwyODUyMiwtNTU2NTYsNTAsNzA4MjIsMzgzNzEsMzIxMDYsLTE5NjY4LC0yMDIxMywtMjA5NjEsLTMxODM1LDIxMTEwLDExNCwxODc5MjUsMTIxNTQ2LDgxOTYyLC02Mjk1MiwtNDk5MDUsNDIyNTksMjM1MzgsOTA4NjMsNTI4MTYsODU2OCwtMjE0NTcsLTMzMzA2LC0zMDkyMzQsMzAzNiwtMjEyNjEsMjM1ODksNzY3MDcsLTI0LC0yMzAwOTQsLTE2MDU2MSwtMTI1NDI2LC01MjE5MTMKRUNYLDYsMTgxMjcsNDExMzgzLC0yNjgwMTYsMTk0MjA2LC0xNDYwNzIsNzczNjY1LC01MzM0MCw2MDMyNCw0NTk2NCwtNjEwMjIsLTE2NzI4LC0xMjYxMSwtMTA0ODEsLTk4MzEsMTA3MDcsMTQyNTAsMjg1MzQsLTY1NDg1LDUxLDcwOTY3LDM3NDE2LDMyNjIyLC0xOTMwOCwtMjA1OTcsLTIxMzY1LC0zMTkwNiwzMzA5NywxMTcsMTg5NDA5LDEyMzM4Miw4MTk2MywtNjI5MzgsLTUwMjAyLDQzMzU4LDIzMTk5LDkwNzk0LC0xMTMxNTMsMzAyMCwtMTg5MjAsLTM1NDE1LC0zODAzMCwzMzA1NzksLTk3MDYsMjkwNDIsOTA0NTEsLTIyLC0yMzQ3NzQsLTE2NTI4NSwtMTI0ODU1LC0xMjUwODIsNDk0MjI4CkVDWCw3LDE4MTIxLDQxMTQwMCwtMjY4MDMzLDE5NDIyNSwtMTQ2MjYzLDExMDQ0MSw3NDgwNjAsNzM0ODUsNjk0NDksLTYxNzA0LC0xNjYyNywtMTI1NTEsLTEwNDQ2LC05ODEyLDEwNzA1LDE0MjU1LDI4NTY2LC05MDU4Miw1MCw3MTAzMiwzNDgwOCwzMzg1MywtMTgzMTAsLTIxNjY0LC0yMjQ1MywtMzIzNzEsNTk2NjIsMTIzLDE5MjYyNiwxMjc1OTUsODE5NjksLTYyNzY2LC01MDY3Myw0NTUwNCwyMjQwMSw5MTIyOCw1ODgzMSw0NjM0LC0yMzU0NywtNDEwNzQsLTU0Njk5LDUyNTEwLC0zMzE0MDMsMzM2MjMsOTMzNTAsLTIzLC0yMzM2MjQsLTE2NDkwNSwtMTMwNzQzLC05NzA1MiwxMTY0MDgsLTUwNTExOQpFQ1gsOCwxODExOSw0MTE0MDAsLTI2ODAxNiwxOTQyMDIsLTE0NjI0OSwxMTA1MzAsODE2MTcsLTcyNTE5NSw5Mjk0MywtNjIzNzIsLTE2NTEzLC0xMjQ4MiwtMTA0MDIsLTk3OTAsMTA2OTYsMTQyNjQsMjg1ODQsLTU0OTI1LDUyLDcxMzgwLDM4NzYzLDMyMjExLC0xOTc2OSwtMjAxNDQsLTIwNzg5LC0zMTM3OSw3NDY4NiwxMzEsMTk2ODE4LDEyNzgyMiw4MTE2NCwtNjM4NDUsLTUxOTMwLDQ5NTAyLDIzNDg1LDkwMzQyLC0xMDQxOCwyOTcyLC0yNDA1OCwtNDYyNzgsLTU4MDMyLDY5MTc3LC03MTY3MSwzNDM1ODgsMTA0Njc2LC0zNSwtMjM3NjU1LC0xNjgzOTUsLTEzMjc4NiwtMTEzMDA5LDkxMDM2LC04Mzc0NywtNTExNjc3CkVDWCw5LDg0ODgsMjcyOTM2LC0xNzc4NzAsMTI4ODcwLC05NzA0Myw3MzMzMSw1NDE3NywtMzc5MzQsLTU4NzUxMiwtNTM1NzksNjU0MSwzODQ0LDIxMDMsODk5LDgwLDExMzYsMzQxNiwtNjkxNDMsNDYsMTAyODYsLTIyNjEsNTExMSwzMjY2LC0xODAsMjU1NywxMTY5NSwxNTUxODMsMTM5LDEyNjg4LDEyODc5LC05MTgwLDc1MDUsNDMwMiw3ODU4LC0xMDQ1NCwzNzM4LDYzMTMsMzY4NjMsLTU5Mjk1LC04MzAyOCwtOTYyMjEsMTAzOTIwLC0xMDg2NzIsMTE1Mzc4LDI0NDg4NywtMzYsLTE5MzMwOSwtMTQyMzAxLC0xMTgyMjEsLTEwMjQ1MCw5NDE4MywtODA1ODYsLTc4ODAyLC00MDI4MTEKRVhZLDEsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMApFWFksMiwzMjA4MCwxMDI5NzcsLTY3MDA2LDQ4NTc5LC0zNjU3NywyNzY1MSwyMDQ1MSwtMTQzNzksOTE2NTQsNDgsMjE1MCwxNDk4LDExMjUsOTMzLC04OTksLTEwODMsLTIwNDAsLTU2MjcsMCwyMTM4LDc3NiwxMjE5LC01MjQsLTkwNiwtMTAxNywtMTQ3MiwtMTg0MjgsLTYsLTU1NDQsLTE5NTksMTc0NywtMjAyMywtMjQ3MSwxMDY1LDM5ODcsLTk5MDUsNTg5LC05NDk0LDgxODEsODEyNSw2OTMxLC01NjkwLDQzOTgsLTI4MzYsMTE1NjcsLTEzLDE2NjAsMTA5NSwxNTcwLDEwNzEsLTg0NywxMDIsLTQ1NSwtMTA0MDgsLTIyLC0yMDk5OTAKRVhZLDMsMTY2OTcsOTYwMjEsLTYyNTQ3LDQ1MzI4LC0zNDEzMywyNTc5OSwxOTA3MywtMTM0MjYsODUzMjIsMzQwNywxMjk0LDk0MCw3NjEsNjk2LC03MzYsLTk1NywtMTg5NywyOTA1LC0zLC0yMTc1LC0xMDA5LC05NzIsNDU0LDUyMiw0NjMsNTEzLC04MjIyLC05LC04NTE3LC00NTI2LC0xMTU0LC04NywtOTc1LDk4NSwyNzg0LC0xMDUzNSwtNTcxLC03MzY4LDY0MTUsNTkyMCw1MDU0LC0zOTc4LDMxMjEsLTIzOTMsODYzNyw1LDYyNzcsNDI1MiwzMzUyLDIzMDAsLTIxNjMsNzcwLDcwOCwtMTI5MTUsLTE2NjI1LC01MTcwNywtMjA4MzE4CkVYWSw0LDE3NjUxLDg4NTk5LC01NzY5OSw0MTgxOSwtMzE0ODksMjM4MDAsMTc1OTUsLTEyMzc2LDc4NzMyLDI3NjIsMTk0OCwxNDAyLDEwOTEsOTU5LC05ODYsLTEyNDksLTI0MzksMTA3MzIsLTIsLTMwMzYsLTc3NCwtMTc5Niw1MzUsMTI1NSwxMzMyLDE2NjcsLTEwMTcxLC03LC0xMjY0OSwtNzgzNCwtMzI5NywxNDk4LDQzNywtMjA2LDIwNDAsLTEyMTQwLC01ODcsLTcwODYsNjI3NSw1NzUzLDQ3NjUsLTM2MDIsMjM4MiwtMjExNywxMDEwOSw0LDk2MDksNjY0Niw1MDQ0LDM1NzEsLTMwMjAsMTE5NywxMzEwLC0xNzMyNywtNDAxNiwtNTYzODUsLTQwNzQ5LDIwMjEzMwpFWFksNSwxODU5Nyw4MTE3NSwtNTI4NTEsMzgzMDUsLTI4ODQ1LDIxODAxLDE2MTE4LC0xMTM0MCw3MjE2NiwyMTE4LDI2MDUsMTg1MiwxNDMxLDEyMjgsLTEyMzIsLTE1NDIsLTI5NzksNjgyMywtMSwtMzk1NSwtMTgwNCwtMjA3MSwxMDkzLDE0OTAsMTY2MSwyNTQyLC0zNjg4LC01LC0xNTkxOSwtOTYzMiwtNTM2OCwzMjE0LDE3NjEsLTkxOSw5MjgsLTEzNDk5LDU5LC03OTU4LDY5NDMsNjE2OSw1MjEwLC00MjEwLDMxNzQsLTI3MTMsMTA0MjAsNCwxNDQ3MSw5Nzk1LDcyMTUsNTM5NSwtNDI4OSwyNzU2LDIzNDksLTIwMTgyLDI3OTIxLC02MTQyNywtNDMxOTksMjQ5OTEsLTE5MTU2NQpFWFksNiwxOTU0Miw3MzcyNiwtNDgwMDIsMzQ3OTIsLTI2MTk4LDE5ODAzLDE0NjQwLC0xMDI4Niw2NTU3NSwxNDcxLDMyNjAsMjMwMywxNzYxLDE1MDMsLTE0ODIsLTE4MzEsLTM1MTcsNjc0NSwwLC00ODUxLC0yNDE5LC0yNTIxLDE0OTgsMTg4OCwyMTY1LDM1MDcsLTU5MDcsLTQsLTIwNDYwLC0xMjYwNSwtNzM0OCw0OTQzLDMyODcsLTI1MzIsLTksLTE1MDEwLDMyMSwtNzk2OCw2OTY5LDYzNzUsNTM0MSwtNDMxMSwzMDk3LC0yNTYwLDExNzQ1LDUsMTgwMjcsMTIyMTYsOTExNSw2OTA3LC01MzIyLDM2MjUsMjkxMywtMjQzMzgsMjI3MjcsLTY1Nzc4LC00MjM4OSwyMDQzMCwtMTA4OSwxODExNzgKRVhZLDcsMjA0OTAsNjYyOTAsLTQzMTU3LDMxMjgyLC0yMzU1NSwxNzgwNSwxMzE2NiwtOTI1Niw1OTAwMiw4MjYsMzkxNywyNzU1LDIwOTMsMTc3MCwtMTc0MSwtMjEyMywtNDA1NCwtNTQyNCwwLC01ODA3LC00MzQwLC0yNDAzLDIzODgsMTc3OSwyMTEyLDQxODMsLTg2MjcsLTQsLTI1Njc2LC0xNTExOCwtOTEyNiw2OTUxLDUwNTMsLTQ4NjgsLTEzMDcsLTE2Mjg1LDEwMTEsLTgzNTMsNzE3OCw3MDk2LDYwNjMsLTUwOTgsMzk4MCwtMjU2OCwxMjkwNiwzLDIxOTM2LDE0Njg1LDExMzQ1LDg4MDAsLTY2MzUsNTE4NCwzNDgwLC0yODA4NSwtMzAwMTIsLTY5Njc5LC0zNzk3OSwxNjMwMCwtMTUzMywtMTc5OTIsMTYyNzg5CkVYWSw4LDc4ODAsNTkyOTUsLTM4NjAwLDI3OTgxLC0yMTA2OCwxNTkyNSwxMTc3NywtODI4OCw1MjY0MCwyMjc0LDM0NjEsMjQ2MSwxOTAwLDE2MzgsLTE2NDQsLTIwNTEsLTM5NDgsNzEyOCwtMSwtOTI3NiwtNTIyNSwtNDUyNCwzMDY1LDMzMzEsMzgxOSw2NDQyLDg0LC0zLC0yODM5MSwtMTc0MDgsLTExMTczLDc2NzIsNTE4NywtMzQzNiwtODg4LC0xOTgyMCwtNTY4LC03NTMzLDY1ODAsNTgzMCw0OTU1LC0zODkyLDMwMTUsLTI1MzQsMTE3MTEsLTksMjYzMzEsMTc3NjUsMTMwMjksOTg3MiwtODAyNSw1NTM2LDQ2MzYsLTMxMzI4LC0xNSwtNzcyNjMsLTQwMjA1LDExNzQzLDEyMDg3LC0zNjAwMiwtNjg2MDgsLTExNzI1NApFWFksOSwxNTc4MCw1MTM0NSwtMzM0MjQsMjQyMjgsLTE4MjQ0LDEzNzkxLDEwMTk3LC03MTc2LDQ1NzEwLC01NiwtMjYyNCwtMTg1NSwtMTQxNSwtMTIwMiwxMTg1LDE0NTUsMjc3OSwtNDQwNCwwLDEwODMwLDY1NzgsNTIwNCwtMzg5OSwtMzk2NCwtNDY2MCwtODIzMCwtMTQ3NDgsLTYsMjc2NjcsMTgwNzYsMTQ2ODgsLTExNjUyLC05NDcwLDY4ODQsNjIxNCwxMTAyOSwtMTUwLC03NTcsNjQ1LDk3Nyw4MzQsLTYxMSw0MjgsLTI4LC0yNjUxLC0zLC0yODQzNywtMTkxMTIsLTEzNjA5LC0xMDY4NSw4MTk1LC02ODg5LC01NjA1LDI1MDI4LDMsLTg4MjEyLC01NDYwNiwyODQ2OSwtODAyNiwtOTI5NywtMjk5MzksODc5NDAsMApFWVksMSwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwCkVZWSwyLC04Mjg2LDExNDc5Myw0MywxMDEzLC0xODQ3LDI1MjEsMzA2NywtMzQ5MywyNjM3LDg3NDksMzA5OTQsMjE4OTcsMTY3NTMsMTQyODEsLTE0MTUwLC0xNzQ3NywtMzM0NzEsLTQ4MjAsLTMsLTY5ODMsLTQ4NzgsLTI2ODYsMjM4MiwxNjA2LDE2NzUsMzA2NywtMjU5NzUsLTEyLDczMTcsMzQ4NywzNzI2LC05NTAsOTY5LC00NTQ2LC0yMTQxLDEzNjgxLDQxLC0xNzgxMSwzMzI3LDUyMTUsNTQ2MSwtNTM0Myw1MTA1LC00MzkyLC0zNTI3LDMsMjM1NTksMzY5OSwzOTg1LDM0MzIsLTMyMzAsMjQ4MiwxOTQyLC0zNDM0LC01LDIwNTksNTY2LC0yMzMsLTMxOSwxNzQsLTY5MywtODQ4LC0xMzAyLDE4ODk2LC0xMzUwMzIKRVlZLDMsLTgyODEsNDU3NzIsLTEwODg5MSwzMjA3LC00NTg2LDU3MjEsNjYzNywtNzM0MCwtNDIxMyw4OTQ4LDMwOTM5LDIxODk1LDE2NzQzLDE0Mjc3LC0xNDE0OSwtMTc0ODIsLTMzNDc5LC0xNDU3MCwtNSwtNzA4MCwtNTk2OCwtMjI0MCwyNzgwLDExODQsMTIwMywyNzg5LC0yOTQxNCwtMjAsNjI3MSwzNTE4LDM5MzUsLTY3NSwxMjgzLC01NTQ5LC0yNDMyLDEzOTMxLDU5LC00OTc5LDE5MDc1LDY4ODUsNzY3MSwtNzkyOSw4MjI0LC03MDM0LC03ODI4LDMsMTMyNTYsMjIyOTAsNTQ4OSw1MDA4LC00OTQyLDQzNzUsMzQxMSw1NTYsMCwyNTUxLDQzNSwyNjIsLTU5OSw0MzMsLTEyMjMsLTExODksMjMzNCwyNjcwNCwtMjYyODMsMTMwMzI0CkVZWSw0LC04MjgzLDQ3MDk0LC0zNDkyNiwxMDg4NTYsLTczMTksODkyMywxMDIwOSwtMTExODcsLTExMDc0LDkxNDksMzA5MTYsMjE4NzIsMTY3NDIsMTQyNzIsLTE0MTQ4LC0xNzQ4OSwtMzM0ODMsNTIyMSwtNCwtNzA0MywtMzg1NywtMzE5MSwxOTg0LDIwMTcsMjA5OSwzMjE5LC0zNjg3NCwtMTcsNTk4MSwxNzc5LDM3MTgsLTk5NywxMTk2LC01NDcxLC0xODM5LDEzNTc3LDg3NiwtMzY2NCw1ODUwLDIyMjgwLDgyMjEsLTg5MDAsODUwMiwtODg2MCwtMTExMTEsMywxMzE5NCwxMDMzNSwyMjk2Nyw1NzkzLC01MzI2LDQ2NjUsNDU0NCwyNzczLC01LDI1ODUsODg0LC05MzYsLTE3NCwtMTM2LC02NjgsLTYzOCwxNjIzNiwxNjE5MywtMjg1OTIsMjMyMTIsMTI5NjQ1CkVZWSw1LC04Mjg0LDQ4NDA3LC0zNzIxMCwzMjg4NCwtMTExNTM3LDEyMTE0LDEzNzgzLC0xNTAzMiwtMTc5MzMsOTM1MywzMDg5NCwyMTg1NCwxNjcyNCwxNDI3NCwtMTQxNDYsLTE3NDkwLC0zMzQ5OCw4OTk2LC00LC03MDgzLC0zNDc5LC0zMzgwLDE4MzksMjE3MSwyMjU3LDMyNjgsLTQyODczLC0xOSw1MTcxLDkxMCwzNzQ0LC05ODksMTM0NCwtNjA2MywtMTcyMCwxMzUzOCwtMTAxNTksLTMzNzQsNjQxMiwxMDQ3MiwyNTUwNiwtOTQ4NSwxMTI0MywtMTExMTEsLTE0NjQ4LDQsMTM4NDEsMTExODAsMTEyNzEsMjIwNDIsLTk2NzYsMzgzMiw2MTQ1LDU3NTcsLTQsMjg5NSwxMDkwLC0xMjYzLC0xMDMsLTI2OSwtNjg4LC00NTEsMTU2NDEsLTY5MzEsLTMxODQzLDI3ODgwLDE5ODA2LDEyNzQxMwpFWVksNiwtODI4NCw0OTcxNCwtMzk0ODIsMzYwMTgsLTM0ODA2LDExNTc3MCwxNzM1MCwtMTg4NzMsLTI0Nzk3LDk1NTMsMzA4NjAsMjE4MzUsMTY3MTMsMTQyNjEsLTE0MTUyLC0xNzQ5MywtMzM0OTUsMTA3ODQsLTQsLTcxMjksLTMzMTYsLTM0NzgsMTc2OCwyMjQ1LDIzMjQsMzI2NSwtNDI0ODAsLTE5LDUzMzMsODc2LDM2OTUsLTEwMTEsMTMyNywtNTk0OCwtMTcxMywxMzYwMCwxOTc2NywtMjYwMiw2NDA4LDExMzcwLDEyMDkxLC0yOTg1MiwxMTI1OCwtMTM5MTQsLTE5OTI4LDMsMTU4NjksMTI5OTgsMTIxMjgsMTQ1MTEsLTE4MTE5LDEwNjUwLDcxMjIsMTA1MTMsLTUsMjUyNCw4MjUsLTEwMTUsLTE1NCwtMjAyLC02MDUsLTc0OSw5NCwtMTk0MjUsLTM0NDI1LDMxNjY2LDIzODg1LDE3NTA4LDEyNTI1OQpFWVksNywtODI4NSw1MTAyNywtNDE3NTcsMzkxNDgsLTM4NzAyLDM4ODc3LDEyMDg3MiwtMjI3MDIsLTMxNjU4LDk3NTMsMzA4MzQsMjE4MTksMTY3MDMsMTQyNTYsLTE0MTQyLC0xNzUwMSwtMzM1MTEsLTM3MjgsLTUsLTcyNTAsLTQ5MTEsLTI4MDcsMjM1NywxNjIyLDE2NDEsMjg3OSwtMzg0MTcsLTIxLDUzMzgsMTk4OSwzODYyLC03MjksMTQ3NSwtNjIzMywtMjE4OSwxMzk5OCwtMTAxODIsLTQzMzIsODQ4MCwxMzc4OSwxNjg3OCwtMTY4MjksMzI3ODEsLTE3MjYzLC0yNDQ3OCwyLDE4MzE2LDE0NTg5LDE0NTYxLDExOTcxLC0xNjg5NSwyMzg2MSw5NzcwLDE1MjkzLC0xLDI1MTYsNTkzLC04MCwtNDY5LDI3NywtMTA2MCwtOTIwLDcyNjEsLTE4OTIwLC0zNDYwNSwzMDcxMiwyNTc4OSwxODA3NCwxNzYyNywtMTI3NDE3CkVZWSw4LC04Mjg3LDUyMzQyLC00NDAzNCw0MjI4MSwtNDI1OTcsNDM0MjgsNDQwODgsLTEyNjI4NSwtMzg1MTEsOTk0OSwzMDgxMCwyMTgwNCwxNjY5MSwxNDI1NSwtMTQxNDUsLTE3NTA0LC0zMzU0MywzNzY1LC01LC03Mjc1LC00MTMzLC0zMTc0LDIwNjAsMTkzMywxOTY1LDMwMTYsLTQ0MDQyLC0yMCw0NzYxLDEwMDEsMzgxMywtODAxLDE1NTUsLTY1ODUsLTE5NzIsMTM5MTIsMTY5MCwtMzMxOSw4NDA4LDE0NjMwLDE3NDcxLC0xOTgwNSwyMDQyMCwtMzQ1ODUsLTI4NTUzLDQsMTkxMzIsMTU2OTUsMTU0MjUsMTQ5MjIsLTEzNzgzLDEzNTgwLDI2OTE2LDE4NjExLC0xLDI1MDIsNzEzLC01NDEsLTMxMiw0NCwtODMxLC03OTksMTIwMzgsLTE1ODQ5LC0zNDgwMiwzMTU1NywyNTE1MywxOTA3MCwxNzM2MywtMTc0NDAsMTI5MDk5CkVZWSw5LC04MTgsMjc2MzEsLTI5MzU5LDMzMTI4LC0zNzIzOSw0MDk4OSw0NDAwNCwtNDYwOTksLTExNDY5MSw1MDM5LC03NDgsLTQ1OSwtMjcxLC0xNDYsNTQsLTQ4LC0yMDMsLTY1ODksLTUsLTE0MTEsLTE0NDcsLTM0LDM2MCwtNDExLC03MDEsLTExNTksLTQyODgwLC0yMSwtNzE3OSwtNDc0OSw1NDUsMTE0NCwyMTI1LC02NTkzLC03MjMsMjA3OCwtMTEwLC04Nyw2NjI0LDE0NTM1LDE4NzE0LC0yMTc4OSwyMzgxOCwtMjQ3ODYsLTQ3OTEyLDEsMTY1MjcsMTQzODgsMTU0MDgsMTU0MjMsLTE1NjIxLDE1MzEwLDE1MTQwLDQ2NTUwLC02LDIwMzYsNTIsMzc2LC02OTksMzY2LC0xNDEyLC04MDEsNDk4NSw3NiwtMjU4NzUsMjI4NzAsMjI0NjMsMjA4ODMsMjA3NzgsLTE5Mjc3LDE5Nzk4LC04MDE4NApFWlksMSwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwCkVaWSwyLDQ4NCwtMTEsOCwtNiw0LC0zLC01LC0zLC00LC00NzU2LDE5NTU1OSw4MDE1LDU2NzYsNDMzOCwtMzc2MCwtNDA3MCwtNzA5MiwtNDQ3MywxOSwtNzk2MzIsLTY5NjEsLTQ4MzMsNDg2Niw0NzUwLDYyOTcsMTI1NDEsLTkyNzUsMTgsMjk3MTgsMTA3NTcsNzMzMSwtNDYyMywtMjY3NSw3MjUsLTY5LDEyODE5LC01MCwxNjUwLC0xNDMzLC05ODUsLTgyNiw2OTQsLTU1NCw3MDQsLTM3MiwzNiwtMTYxNSwtMTA3NSwtNTUzLC0zNzMsMjY0LC0xMzUsLTI2MywzMTc4LDE2LDQwNCwtMTIzLDE0MCwtNzEsLTQ2LC00NzMsMTY4LC02MjA3LDI2NCwtMjUxMSwxODk4LDI1NjYsMjA5MCw5MzgsLTgwNiwxMDI3LDQzNzUsLTMzMDg2LC05Mjg2OApFWlksMyw0NzcsLTE0LDcsLTcsNSwtNCwtNiwtNSwtNSwtNDYwNiw3MTQwNiwxODM5MzcsNTU1NSw0MjkyLC0zNzYyLC00MTI4LC03MjQzLDk4OTcsMTMsLTM3MTg3LC03MTY2MSwtNTIwOCw0NTU5LDUwMzUsNjU4MSwxMjU2MCwtMTE3ODYsOCwyMzYyMywyMDUzNiw3MTAwLC00NDEwLC0yMjU1LDIyNiwtNDcxLDEzMjc0LC0zNjIsMTk2NiwtMTYyMywtMTIwNiwtMTEyMSwxMTAxLC0xMjAzLDk1OCwtMTQsMzMsLTIxOTMsLTEzNDgsLTgxMCwtNjY1LDQ4MiwtNjgyLC00MTUsMjQxOSwxNCw0MTksNjgsLTMwOSw4OSwtMjQ3LC0yNDEsMzQ4LC02MTI4LDI0MCwtMjUzOSwyNDU2LDE4NjgsMTIwMywyODYsLTEyNzEsOTM2LDMyMTEsLTI5ODMzLC0xODY2OCwtOTM0MDcKRVpZLDQsNDYxLC0xNCw5LC01LDUsLTQsLTcsLTcsLTQsLTQ0NTksNzUwMTksNTAxNTksMTc0MjI0LDQyMjksLTM3NjQsLTQxODUsLTczOTQsLTE2NTMsMTQsLTM5MDI4LC0yNTM2MCwtNjc0MTYsNDY5Niw0ODU3LDYzNTcsMTIzMjUsLTkxMDMsMTQsMjQyMjgsMTM5NTAsMTY4NTgsLTQwMjgsLTE3ODksLTI5MywtMTE5OCwxMzk2OCwtMTU5LDE1ODcsLTEzNDYsLTk2NSwtODUzLDc4MCwtNzU3LDczMCwtMzAxLDI5LC0xODg2LC0xMjE0LC03MDksLTUzNiwzOTksLTQwMCwtMzQzLDI2MTIsMTEsMzg2LC0xNCwtNzIsNiwtMTIyLC0zMTgsMjExLC01NTQyLDIxNywtMjQ3OSwyMTE4LDIxNTksMTYxOSw2NDksLTk4OCw5MzgsMzY3NSwtMjY3NTcsLTIxOTY5LC0xNjk1NywtOTE3MzYKRVpZLDUsNDUwLC0xNSw4LC02LDMsLTQsLTcsLTUsLTQsLTQzMTIsNzg2MTQsNDk1NjAsMzE0MzUsMTY1MzQzLC0zNzM2LC00MjM2LC03NTUyLDY1NjcsMTIsLTQwNzY5LC0yNDQzNCwtMTY2MDYsNjM4MjgsNDk2NCw2NDUzLDEyMjYxLC04MTEwLDE0LDI0ODg4LDE0MDExLDkzMDAsLTEzNTA3LC0xNDMwLC00OTIsLTE3MTIsMTQ1MjQsLTI4NSwxNTA2LC0xMjQxLC0xMDM3LC05NTEsOTAyLC05MzQsNjU1LC0zOTUsMjYsLTE4ODksLTExNzMsLTgxNCwtNjYxLDQ4MCwtNTg0LC0zMDQsMjQ1MSwxNSwxNjIsMzgsLTIzOSwxMTEsLTIwMiwtODYsMzEwLC00OTU0LDE4OSwtMjgyMSwyNzIwLDIxMDksMTQ5OCw1NzcsLTEzMDUsOTkwLDI4MTQsLTIzMTg2LC0yNTc2MCwtMTc3NTgsLTExNTM3LC04ODQzNwpFWlksNiw0NDAsLTE1LDksLTcsNSwtMiwtNywtNCwtNCwtNDE2Niw4MjIwOCw0ODk0OCwyNzU5NywxMjg4MywtMTU1NzA1LC00Mjc1LC03NzEyLC0xNTA3LDksLTQyNTg1LC0yNTI1OSwtMTQ4ODQsOTE3Miw2MDU3Miw2MjE3LDEyMDI3LC03MzQwLDEzLDI1MTcwLDE0MzU1LDkzMDIsLTU3MjEsLTEwNTk4LC0xMTIxLC0yNDM4LDE1MjE3LC0xNjAsMTE4MCwtMTAwOSwtNzg4LC02NzgsNjAzLC01MTYsNDgxLC02MDMsMjIsLTE2NzMsLTEwOTksLTcxOCwtNTUwLDM4NSwtMzQ0LC0yNzEsMjU1MiwxMywyMDYsLTI5LC0xNCwxOSwtODIsLTE5OSwxNjIsLTQyNjUsMTY0LC0yNjQzLDIyNTksMjI2OCwxNzc3LDg4NSwtOTcyLDk0OSwzMzY3LC0xOTkyOSwtMjkwOTEsLTE4Nzg3LC0xMDEyNSwtMzI1OSwtODM2ODcKRVpZLDcsNDI5LC0xNSw5LC03LDUsLTQsLTQsLTMsLTUsLTQwMjEsODU4MDcsNDgzMzcsMjM3NTcsNTk3OCw5Mzk3LC0xNDIxOTcsLTc4NTgsLTQ0OTksOCwtNDQzNzksLTI1NTM2LC0xMzM5OSw2NzY3LDczNSw1NjY3NSwxMTc5OSwtOTQxNiwxNSwyNDk5NiwxNDM0Niw5MzQ0LC01NDg1LC0yNjQ3LDc2MjYsLTMxMjUsMTU4NzMsLTQ3LDEwNjEsLTkzMywtNTg4LC00ODQsNDEwLC0zMDksNDg0LC01NjUsMTgsLTE3NjcsLTExOTksLTY4NiwtNTAxLDM2NiwtMjUwLC0zNDksMjM0MSw1LDQxOSwtMzEsOTMsLTY1LC03LC0zNTIsMzIsLTM0ODcsMTQyLC0yMjMzLDE2MzksMjAyOCwxNjMxLDkwMSwtNjQ5LDc5NCwzOTA2LC0xNjk1NCwtMzIzMzAsLTE5NjEzLC04NjMwLDEyNCw4Njg2LC03NTYyOQpFWlksOCw0MTksLTEyLDgsLTYsNSwtNCwtNSwtNCwtNCwtMzg3Niw4OTQwMyw0NzcyNCwxOTkxNiwtOTQxLDIwMTU2LDQ1MzU5LC0xMTI2OTksLTUwMiw0LC00NjE0MywtMjUwNTksLTEyMjQ1LDQwNzQsLTMwODIsLTEwOTYyLDUwODI4LC05Nzg0LDExLDI1MzUxLDE0MzI4LDkyNzcsLTUzNzMsLTI0NDQsLTI2Nyw2MDMxLDE2NDU1LC0xODIsMTExNCwtOTU2LC01ODQsLTUxMCw0ODgsLTQ2NSw1NzAsLTQyMiwxNSwtMjAzNSwtMTM0OSwtNzgwLC02MTEsNDI5LC00NDAsLTQzOCwxOTI4LDEwLDUwMiw0NSwtNDMsLTMyLC01NiwtMzExLDQ3LC0zNjU3LDExNCwtMjA4MSwxNjMwLDE3MjYsMTI3Niw2MzcsLTcwNSw3MjMsMzYzMywtMTM3NDYsLTM1NzgxLC0yMDIzNiwtNzE1MSwzNzM2LDE0NTk2LDI5OTU4LDU1NDI1CkVaWSw5LDc4LDEsLTEsMSwwLDAsLTEsLTEsMCwtMTAyNSw3MDYxOSwzODMyMSwxNjg3Niw5NTIsMTM0NzAsMzE5ODUsNzk1OTIsNDE4NCwxNSwtMjA2MzEsLTk1MTQsLTM0NzksLTE2MjksLTU5MDUsLTEyMDY3LC0yODI2MSwtMTI0NCwzLDIzNTMsMzE1LC02OTIsMTUyNCwyMjI2LC0yNzQ5LC0yOTM4LC00MzM4LC01OSw5NTYsLTc4NywtNjU0LC02MDAsNTQ1LC01NzQsNDAwLDM4OSwyNCw0OSwxMDIsMTExLDEwMCwtNjMsLTEsODAsOTkyLDgsLTI4LC03MywtNzgsNDUsLTEyMiwtOTUsMjYxLC0zNTUzLDE3NCwtNDM0LDU3NCw1MjMsMzU3LC0xNDEsLTM5MCwyOTYsMjg2LC0yMjY1MSwtMzQyMDMsLTIxMjYyLC0xMDcyNCwtMjA0OSw1NjMyLDE1MzQ2LC00MTU2OSwwCkVBWSwxLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAKRUFZLDIsLTQ2NjY3LDMzODYzMyw2NTkxLC02MDkyLDU5MzUsLTU5MjAsLTU4OTMsNTgyNywyOTYzNiwtMjMwNzYsMzA5NzYsMjE0NDYsMTU5NTcsMTMxMTcsLTEyNDcyLC0xNDg0MSwtMjc3NzksLTI4NDUxLDMwLDg1NjEyLDUxODI2LDM5MzcwLC0yODkzMywtMjc5NzMsLTMxNzI2LC01NDc2NiwtMjk0OTAsNjAsMTU1MzgxLDk1MTg0LDY1MzgyLC00NjE4OCwtMzIyNTQsMjA1OTQsOTk1NCwxMDE1NTQsLTQ2NywyMTQ5NDQsMjU0NzQsMjI3OTMsMTk2OTksLTE3NTczLDE0NzU1LC0xMTIyMiwxNzc4MCwtMywtMTg2NjkwLDI3MjYxLDIyMjU5LDE4NDU5LC0xNDczMCwxMjgxMywxMDA2OSwtMTk2MDUsLTcxLC00MjgsLTU1OSw4MDEsLTEyOTEsMTAyMywtNDIzLC0xNTc2LDIwMDU5LDkyMjgwLC0xNjc1NTIsLTE5NTM4LC0xMjIxNCwzMDQ2LDEzMTA0LC05NjAyLDYwNTYsLTE4MjI4LC03NDkyLDMwOTgsMjAyMSwxNTQzLDg1Niw3NzAsMTAwNSwtMTMyOSwtNjgxOCwtNjQxLC0yNjYyMjgKRUFZLDMsLTQ2NjM5LDEyOTA1OCwtMzExMjM1LC04ODc1LDkzNzEsLTk5MzQsLTEwMzcxLDEwNjQ3LDM4MjY3LC0yMzMyOCwzMDk3NiwyMTUwMCwxNTk2OSwxMzEyNCwtMTI0NzMsLTE0ODM0LC0yNzc2OSwtMzI5ODgsMTgsODU2MzMsNTEzNzEsMzk2MTAsLTI4NzcwLC0yODE3NCwtMzE5MjYsLTU0ODU0LC0zMzE1MSwyOCwxNTQ0NDMsOTUwMjcsNjU1NTQsLTQ2MDkxLC0zMjA5MiwxOTg5Nyw5OTE3LDEwMTQ4MywtMTMzMCw2ODczLC0yMTcyMDIsMjI5MjIsMTk4MjgsLTE3NTY2LDE0ODc1LC0xMDc1MiwxODU3NywtNCwtNDM5ODcsLTE4MzExOSwyMzUxMywxOTU4NSwtMTY0MzksMTQyMTAsMTEyMzEsLTE2NDYzLC00OCwtNTksLTczNSwxMzYwLC0xNTY0LDEzMDUsLTkwNywtMTkwOCwyMzIxOCwxMzA1MjksLTE0Nzk1LDE1NDU4NCwtMTQwOTMsNjMyNCwxODY5MiwtMTQxMzgsOTAyOCwtMTUyNTAsLTE3MzI2LDY2ODMsNDU5OCwzMTgwLDE4NzEsMTE4MCw4NjUsLTM5NSwtMTExMTMsLTIyMCwtNDQ1MTAsMjUyMDgwCkVBWSw0LC00NjY1NCwxMjkwODgsLTg0MDYzLDI5NjYxNiwxMjgzOCwtMTM5NDUsLTE0ODQ4LDE1NDY1LDQ2ODU5LC0yMzU3NiwzMTAyNywyMTUxMSwxNjAxMCwxMzEzNiwtMTI0ODAsLTE0ODM3LC0yNzc2MiwtMjQ4MDgsMjMsODU3NTQsNTIzMTMsMzkyMTMsLTI5MTAyLC0yNzgxNiwtMzE1MjQsLTU0NTg2LC02NTI4MywzNywxNDk0MzAsOTA5MjIsNjU5ODMsLTQ1OTI3LC0zMTI2NSwxNjI4MSwxMDQxMiwxMDA4NjMsMjQ3MiwxMDExOCwtMTA1MTcsLTIxOTc5MiwxODM1NSwtMTYwMjAsMTE3ODIsLTg1MTcsMjE3MTAsLTksLTQ3NDUxLC0zMjE0NCwtMTgwNzM3LDIwNzQyLC0xNDMwOSwxNTAwNSwxMTQ3NywtMTU5MzgsLTczLDQ0NCwtMTc4LC0yNSwtMTE3MCw2NjIsLTUyOCwtMTQzMCw4NTUzOCw3OTAzMSwtMjI0OTUsMTE3NDMsMTU5NjQxLC0zNjQ4LDk5NjgsLTUwOTEsMTIzLC0xNDY2OCwtMTQwODQsMjUwNiwxMjQ0LDEwMTQsMjY5LDM5NSw5MTUsLTYyNCwtNTk1NCwxNCwtNTE5MjgsMzg1OTUsMjUzNjEwCkVBWSw1LC00NjY2MSwxMjkwOTcsLTg0MDg2LDYwOTEwLC0yODYxMzUsLTE3OTkzLC0xOTMyNSwyMDI4NCw1NTQ2NiwtMjM4MjEsMzEwNzAsMjE1MjksMTYwMDIsMTMxNjQsLTEyNDgyLC0xNDgzNCwtMjc3NTYsLTMwMDQ0LDIyLDg1ODIyLDUxNzg0LDM5NTAwLC0yODg3MCwtMjgwMzIsLTMxNzQ2LC01NDY3MSwtNTk4MzQsMzgsMTUwMTI5LDkxNzg2LDY1OTk3LC00NTkwNSwtMzEzODYsMTY3NDUsMTAyNzYsMTAwODg2LC0yOTM2OCw4Njg2LC0xMDI0NywtMTAwNjgsLTIyMTI5MiwtMTQwNjIsMTMxMDgsLTgzNDcsMjI0NjIsLTEwLC00NzQ1NCwtMzIzNDAsLTIyMzgxLC0xODMwMDQsLTMxMjcyLDY0MTIsMTQwNjcsLTEzODg5LC02NiwzOTksMTIzLC0yMjMsLTEwNDksNjI0LC00MDQsLTgyNiw4MjEwMSwtMzQzMDUsLTM4Njg3LDMyNDEwLDE1NDE1LDE1Nzk1MiwtMjc5MCwxNDgyNCwtMTEyODQsLTE3ODI1LC0xNTE5OCwyNjIwLDEwNzcsMTAxNCwzMTEsNTU1LDk2MSwtNTUxLDE4NTcsMTksLTc2NDk4LDcwNjEzLDQyNTUzLC0yNDA5NDgKRUFZLDYsLTQ2NjU4LDEyOTA4NywtODQwODAsNjA5MTgsLTQ1ODgwLDI3NzMzOSwtMjM4MjgsMjUxMDcsNjQwNTQsLTI0MDcwLDMxMTA3LDIxNTUxLDE2MDE1LDEzMTUxLC0xMjUwNiwtMTQ4MzQsLTI3NzM0LC0zMTg2OCwyMiw4NTg3Niw1MTYyNywzOTYwNiwtMjg4MjgsLTI4MDgyLC0zMTgxNSwtNTQ2MzAsLTU1MjkyLDM5LDE1MDc2MSw5MjM5Miw2NTk1OSwtNDU5MzksLTMxNTE5LDE3MjU2LDEwMTU4LDEwMDgwMSw1OTk1NywxMDY5OCwtMTMxMDksLTEyODcxLC0xODAwOSwyMjEzMjQsODk2MCwtNzk5OCwyMTkxMSwtMTQsLTQ3MTAwLC0zMTk5MywtMjM0MTQsLTEzMTI1LDE5OTMzNiwzNDU4NywxMTQ3NiwtODIxNywtNzEsLTEzMywtODkyLDU2NywtMTM2Nyw4MjQsLTUwMCwtMjQ0MiwxMTUyMywtOTU1MjgsLTQ3NjcwLDQ1OTM2LDI4MTU0LDEyODY5LDEzODgyNiwxMzk2MiwtMTc0MTcsLTE3NDM0LC0yMDc2OSw4MjgyLDUzODIsMzg3OCwyMDMyLDEzMjIsMTA2MSwtMzgxLC0yNjA5LC0yMzQsLTkzMzE1LDkwOTExLDU3ODg5LC0xMzA0MCwyMDk3NDcKRUFZLDcsLTQ2NjYxLDEyOTA5MiwtODQwODUsNjA5MjEsLTQ1ODg1LDM0NjU5LDI2OTU0NywyOTk3NSw3MjY1OCwtMjQzMjgsMzExNTQsMjE1ODAsMTYwMzAsMTMxNTksLTEyNDg4LC0xNDg1MiwtMjc3MTgsLTYxMDkyLDE5LDg1ODEwLDQ4NTExLDQxMDA1LC0yNzY1NywtMjkzNDAsLTMzMTIxLC01NTI5MCwtMzUxNzgsMzMsMTUyNzM3LDk2MDM1LDY2MTI3LC00NTU2NywtMzE2NzQsMTgyOTAsOTIyOSwxMDE0NDgsLTI5Nzg2LDU2MzEsLTk4OTAsLTEyMDEwLC0xMjM5MywxOTE2NSwtMjI1NzM3LC04Nzg4LDIyMTU3LC0yMSwtNDU3MjcsLTMxNzA5LC0yMjAzNywtMTk2OTksOTUwMiwtMTgyNzk2LDE2Nzc3LC03MDg4LC01MywyNzIsLTIzMCw2NzQsLTEzNDgsMTA0OCwtNzcwLC0xMTgzLDMwNzYzLC05MzA4NiwtNDcwMTMsNDM4NTMsMjgzOTAsMjY4OCw3MzUyLC0xNTA5MzcsLTE3NDUzLC0xNzI3OSwtMTc1NzQsNTkwNiw0NTg5LDI5MTgsMTg1NSw5ODYsNjQ2LC00NTEsLTE2MDY2LC0yMzYsLTkyMTE2LDg5MTM0LDU3ODY4LDI2MDIsLTE3NzQ4LDIyMTM0NApFQVksOCwtNDY2NzksMTI5MTAyLC04NDA5NCw2MDkyNiwtNDU4ODksMzQ2NjQsMjU2MTMsLTI2MjQyMyw4MTMwMCwtMjQ2MTMsMzExOTUsMjE2MDcsMTYwNDAsMTMxNjksLTEyNDkxLC0xNDgzMSwtMjc3MjEsLTI5Mzg3LDI0LDg2MDU4LDUxOTk0LDM5NTMwLC0yODk2MCwtMjgwMDksLTMxNjk2LC01NDUxMSwtMzAxMzEsNTIsMTU1MTI2LDk1Mjc2LDY1NTM1LC00NjM5MiwtMzI0NzQsMjA3MjgsMTAxNzcsMTAwODA0LDU2NDksNzM1MSwtMTE5OTAsLTE1NTE5LC0xODc1OSwyMDAyMiwtMjIyOTEsMjM0NTE3LDIyNzMxLC0xOCwtNDYzOTQsLTMxODQ1LC0yMzA5OSwtMTc2NDYsMTcwNzMsLTExNDA4LC0xNzgwMTAsLTM3MDMsLTQ5LC0xMTMsLTQ0OSw0MTcsLTEyMzUsODQxLC00NDIsLTE1MzgsNTgzMDUsLTc4MDQwLC00NjIyNiw0MjYzOCwyMzkxMyw2NDg3LDI5MjcsLTQ1NjgsMTU4MzcwLC0xNDY0NSwtMTI1MTQsMjY5NywxOTg0LDEzMTgsODQxLDU2NCw3MDQsLTYzOSwtMTM1MzAsLTM5NSwtODc0ODUsODQ0ODUsNTA5OTAsLTM2ODAsLTI0MjkzLC0yMDcyNywtMjI4ODc5CkVBWSw5LC00MzczLDU2MDQ4LC0zNjUwMCwyNjQ0NCwtMTk5MTUsMTUwNTAsMTExMjUsLTc4NDEsLTExOTgzOCw0NzkwLC05MjUsLTU5MSwtMzc3LC0yMzYsMTQ3LDkxLDUyLC00MDIzOCwtOCwtMjAzOCwtNTM5OCwxMzE5LDE5MDgsLTE2NDUsLTIwMjUsLTE1MzksMTU0OTYsLTExLDE2NiwyMjg5LC0xNDk4LDMxNDksMzExNSwtMzQxMywtNDUwOSw3MTY4LDM4NTAsMzA5MDAsLTMyMzg5LC0zMjgwOCwtMzM0NjYsMzI0MTgsLTMyMTY2LDMzMjU5LDEwMjUwNCwtMTgsLTU0MTg1LC0zNzYwOCwtMjc0MjAsLTIxNDI5LDE5MzE4LC0xMzc3OCwtMTQxMDYsLTk5MDUzLC0zMiw5NTksLTQwMiw3MzIsLTEyNzIsODUxLC0xMjA0LC0xNDI4LDk2MzYsMjI5LC00MTgxNSwzNTU0MiwzMTkyMCwyODA0MSwyNjIxNCwtMjQwNDAsMjMxNjAsLTExODI3NCwtMzQ3MjIsMTEyNTAsODIxOCw1MTIxLDMwMzgsMTA4MywtNTM2LDMxMzIsLTU5MTcsLTY1LC01NTI0Niw0NzY1MCwzODk1OCwtMjE5MTIsOTYzOSwxMzgwNSwtMTg3NDIsMTQ2MTIwCkVCWSwxLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAKRUJZLDIsLTI0NzMzNiwtODYwNDYsNTU5OTMsLTQwNTkxLDMwNTY0LC0yMzEwMywtMTcwOTEsMTIwMTgsLTc5NTA1LDkwNTgwLC0yMDg2MywtMTMyMDEsLTg1MjcsLTU1NTEsMzY1MywyNTI3LDI1MzIsLTE3MzgsLTg1LC03NTA4NiwtNDU5NjgsLTI5MDQ2LDIwMjM4LDE0NDcwLDEyNjE0LDE3ODg4LDI5ODI0LC0xNzYsLTY1NjA2LC01MTIxOCwtNTAyNTAsNDk4MjAsNDkzNjQsLTQ3NzI5LC00NjAzOSw0NzUwMCwtMTI3MywtMzcxMywyNjg3LDIwMzEsMTgxNCwtMTI3MywxNzcwLC01NjcsMTE0NjMsNzAsLTMzNDUsLTI1MzYsLTE3NTAsLTE1NzAsMjIwLC02MDUsLTU1Myw1Mjg3LDcwLDI0MDEyLC03MTk4LDY2NzgsLTU5NjksNjc5OCw4MDkxLDQxMjksMTU0NTksLTI0NSw4MTkyLC04MjYyLC02MzAzLC00NjYxLC0xMjA1LDQxMjksLTI5ODksMjkxOCwtNDc1MSwtODg2NywtNzUxNSwtNDYxNiwtMzYyOSwtMTgzNCwtNTA4LDI3Nyw3MjcyLC0xMjk3LDE4NzM5LC0xNjEzMywtMTY2MjUsMTEwNTUsLTE4NjgsLTQxNTMsNjgzOSwtMTUzLDYsLTIwMTA2NwpFQlksMywtMTU0MDc3LC04OTA1OCw1ODAwMCwtNDIwMzEsMzE2NDcsLTIzOTE1LC0xNzY4MCwxMjQyMywtODEwNDksNzE3NDgsLTEyNjkwLC03NzkxLC00NjkzLC0yNzE3LDEyNzgsMzksLTE2NDMsMTc3NTgsLTY2LC01NjA3NywtMzIyMzQsLTIyNDgyLDE0MTMyLDExMjg0LDk3OTEsMTI2NzgsNTg3MCwtMTQyLC02MTIyNSwtNDgwMjEsLTQzMDI4LDQxODExLDQxMzc1LC00MDgwOSwtMzY5MDAsMzI1MDQsNzI3OCwtMjI5NjcsMTk2NzQsMTcyMjcsMTQxMTksLTEyNDkxLDg2OTUsLTcyNzgsMzQ4MzEsLTM2LC01NjU4LC0zNjgzLC0yNTQ0LC0xNDcwLDM1NDgsLTEyNjksLTIwMDksLTQ0NzUsOTA5MDYsNzg4LDQ1NDc0LDI2NzYsMTE5NDAsLTEwODQ3LDE0NjQ3LDExMzQsLTEzOTE1LDE1OSw4NDk2LC02MjQ1LC01NjgwLC00ODA3LC02MDcyLDExNjYsLTE4MzAsLTE4NjIsLTEwMTI2LC0zMzUyLC0xMjE5LC0xMzgyLC04MTAsLTEwODMsLTk1MSw0NjEsLTEzNTA1LC00MzAsOTY2MSwtOTEyMywtNTEzNiw0MTksLTQ5MjgsLTM1ODEsMzc1OCwtNjI2Niw0MSwxODI0OCwtMjY4MTMyCkVCWSw0LC0xOTQzNTQsLTg3NzQ4LDU3MTQ2LC00MTQwOCwzMTE4MCwtMjM1NjUsLTE3NDMwLDEyMjM4LC04MDM1MSw4MTM5NCwtMTYzOTQsLTEwMjc4LC02NDQzLC0zOTI0LDIzMDAsMTA1Nyw2OCwxNTc3MywtNzUsLTY0NTUxLC0zNzU5OSwtMjU2NTgsMTY1MDksMTI4NTMsMTExNjEsMTQ3MDAsMTEwNjcsLTE2MiwtNjEwODUsLTQ2MDE4LC00MDQwNSwzODAwOSwzNjYwMCwtMzQ5ODEsLTMxNTE5LDIzODk0LDYwNTYsLTIyMDQ5LDE4Nzk3LDE2MjEzLDEzMzYwLC0xMTc0OCw4NTIxLC03MDgzLDMwNTE5LC0yNywtNTU5MiwtMzc3MCwtMjgwMSwtMTg1NiwzMzQ3LC0xNDQwLC0xOTYxLC01NDE5LDIxOTI4LC04MjAsMzQwNCwtNTEzMjUsNzQ0LC0xMjY1LDQ3MjMsMTEzMSwxNjQ0Niw5Myw4OTEzLC03Mzc0LC05NTI3LC03ODU2LC00NjczLDIxOTEsLTM1NTIsLTMxMTIsMTkwMzcsLTE3NTA0LC0xMTQwMSwtNzkzNywtNDUyNywtMjY4NiwtOTE1LC0xNzE4LC00MjA4LDk4OCwxMjEwOCwtOTQyNywtMTE2NDMsNjEzNiwtNTMyLC0xNjc0LDU0NjIsNDA3MywtNDYxLDI5NjI5LC0xNjYwLC0yNzQzNzYKRUJZLDUsLTIzNDY0MSwtODY0MzAsNTYyNzYsLTQwNzgwLDMwNjk4LC0yMzIwNCwtMTcxNjMsMTIwNTcsLTc5NzIzLDkxMDUyLC0yMDEyMCwtMTI3MzEsLTgxNDAsLTUyNDUsMzI4MCwyMDg4LDE3NjMsMTMyMTQsLTg0LC03MzAyOSwtNDMwNDMsLTI4ODI5LDE4ODY5LDE0NDE1LDEyNDk1LDE2NzE4LDE2MDU3LC0xODEsLTYxMDE0LC00NDAxNywtMzc3NjcsMzQyMjksMzE4MzksLTI5MjExLC0yNjE0NywxNTI4OCw0ODQ3LC0yMTE0MSwxNzkyOCwxNTE4OCwxMjYzNCwtMTEwMjMsODM2OCwtNjg4OSwyNjI1NiwtMzAsLTU1NDQsLTM4NzEsLTMwODEsLTIyMjYsMzE0OSwtMTYwNCwtMTk0NSwtNjQxMCwtMTUyODI2LC0yMzg4LDE1NDI5LC0yNDUxLDI0ODkzLDIyODM5LC0yMDQ3Niw5NzksLTEzMDcwLC0zMCwxMDAzNSwtNzgxNCwtNTU0NCwtNDI2NSwtNTIyMCwyMzY4LC0xOTk4LC0yOTM0LDExMDU5LC0xMzgzMCwtOTMwOCwtNjMwMCwtMzcwNCwtMjExNiwtNjY1LC0xNTQ4LC0yNjQwLDczNiwxMDk1MywtOTAwOSwtNTkwOSwyMDA2LC0zNDk3LC0yODA2LDM1ODksLTE4MTgsLTE3NywzMzUwNiwtNTI0NDYsLTY5NDMsLTIyMDQwOApFQlksNiwtMjc0OTIyLC04NTA3OSw1NTQwNSwtNDAxNDgsMzAyMjMsLTIyODM5LC0xNjg5NywxMTg0MiwtNzkwNTUsMTAwNzA1LC0yMzg0OSwtMTUyMDEsLTk4MjYsLTY0ODEsNDM3MiwzMDg4LDM0NTgsMTE4MTQsLTkyLC04MTQ5MywtNDgzNTEsLTMyMDU1LDIxMjEyLDE1OTgyLDEzODkyLDE4NzU4LDIwNzQwLC0yMDAsLTYwOTIxLC00MjA4OCwtMzUxMzEsMzA0MTIsMjcwNjMsLTIzNDA3LC0yMDczMCw2NjU3LDM1ODksLTIwMTM5LDE3MDE4LDE0MTI2LDExODIwLC0xMDIzOCw4MTAyLC02NjIzLDIyMDEyLC0zMiwtNTU3NywtNDAwNCwtMzM4OSwtMjY2NCwyOTcxLC0xODUzLC0xOTQ2LC03NDg2LC0xMjQ0MDMsLTM5ODYsMTEyNjEsODEsLTIyODczLC0yOTk4MSwtMTY1NTAsOTU1LC0yMzYxNiw2NSwxMDg5NywtODIxNiwtNDMzMCwtMzEyMywtNTM3NywyNTQ4LC0xNDgzLC0zNzA4LC0zNTcyLC05MzM2LC02MzI3LC00Mjc4LC0yNjE4LC0xNTQyLC03NTYsLTUwOCwtNzExNCwyNDEsMTE3ODYsLTEwNjU1LC00ODY4LDEwODAsLTQ4NjAsLTQxMDEsMzQyNiwtNjk0MiwyMTIsMzk1MzIsLTM1OTQwLC0xODc1LDEwOTY2NiwyMDc0ODMKRUJZLDcsLTMxNTIzMywtODM3NDIsNTQ1MzUsLTM5NTE2LDI5NzQyLC0yMjQ3OCwtMTY2MjQsMTE2NjgsLTc4NDE5LDExMDM3MSwtMjc1ODEsLTE3NjcwLC0xMTUyNiwtNzcxNSw1Mzg5LDQxNzcsNTEyNSw5MzA3LC0xMDEsLTg5OTczLC01Mzc4NywtMzUyMjksMjM2MDMsMTc1MzIsMTUyMDgsMjA3ODMsMjUxOTEsLTIyMCwtNjA5MzIsLTQwMTQ2LC0zMjQ4MiwyNjYzMCwyMjMxOCwtMTc3MDQsLTE1MzQ2LC0xOTQ2LDIzNjIsLTE5MTU5LDE2MTExLDEzMTEwLDExMDY5LC05NDgwLDc5MjcsLTYzOTksMTc4MDEsLTMxLC01NjEwLC00MTUwLC0zNjc0LC0zMDY3LDI4MDAsLTIwNDAsLTE5NTYsLTg1NjEsMTY0MjA1LC01NTYxLC0xMzY3OCwzNjQ2LDIxNjk5LC0xNDk2OSwtMTk1NjUsOTA1LC0yNzgwOSwtODksMTE1NzcsLTg3MjIsLTM2NDEsLTIzNzYsLTUxNDgsMjk3MiwtMTI5OCwtNDQyMywxMDY5MCwtMTU1MjQsLTEwOTUzLC03MTM5LC00MjAxLC0yMTEzLC01OTIsLTE3OTgsNTE2LDk4NSwxMTcxMiwtOTgyNiwtMzg3Niw5NjksLTQzNTMsLTM1OTMsMjg3OCwtNDU4NiwyNyw0NjY3Myw2NDE1MCwyNjQzMiwtMTAyMzAyLDEyOTg1MywxMDE1NzMKRUJZLDgsLTI0NDQ4MCwtODYwOTcsNTYwNzMsLTQwNjI3LDMwNTk5LC0yMzEzMSwtMTcxMTksMTIwMDksLTc5NTc5LDEwNTE0NSwtMjI0NTUsLTE0MTc1LC04OTkwLC01NzA2LDM1NDcsMjA3MSwxNDEyLDgyNTQsLTkzLC03NzQxNiwtNDU5NjEsLTI5ODAyLDE5NTI2LDEzOTg0LDExMzY1LDE0MTgzLDE3MjgzLC0yMDgsLTU4MTE0LC0zOTk4NCwtMzMyNDAsMjkwMTIsMjU5MTYsLTIyODIxLC0xOTkwNSw3MzAzLDE0MDEyLC0yNjg3MCwyMjc0NywxOTM1MSwxNTgyNCwtMTUyNjcsMTA4NzQsLTkyNjAsMjcwMDMsNDUsLTU4NTEsLTQyNzMsLTM3MTgsLTE0OTMsNjQwMCwxNiwtMjYwNywtMTEyMjAsNjEsODM2MCwtODExLDMzOTQsLTU5NjUsOTM5MiwxNDc0MiwyNzg1OSwxMjExNSwtNzMsMTE0ODUsLTEwMDA2LC05MjExLC02MjI0LC01NzE1LDI5MzQsLTM3NzYsLTQ3MTYsNTE2NywtMTUxOTAsLTEwNzk3LC03MTE5LC00NDQxLC0yMzQ3LC01ODUsLTE0NTcsLTM3MDQsLTI4NCwxMjY1MCwtMTA0ODksLTExNzk3LDUzMDksLTQ5MTQsLTEwMjAsNTk1OCwtMTcwLDY4MywtNDc1MDUsLTM4NDYsNDA3Myw5Mjk2LC0xOTUxMCwtNzEwMSwtMjIwMjIzCkVCWSw5LC0zMzk1MDAsMTEyMTcsLTczMjUsNTMwNywtNDAxMSwzMDM0LDIyMjIsLTE1NjMsNTM5NSw3OTgyNCwtMzEzMDIsLTIwNzAwLC0xNDI1NSwtMTA0OTcsODYyMiw4Njc1LDE0NDc4LC0xODEzMiwtNzQsLTcxMDY5LC00NTI5OSwtMjY4MTksMTk5ODUsMTMyNDcsMTE2MDgsMTczODcsMzA0NCwtMTY0LC05NTAyLDU5NjgsMTQ0MjUsLTIxMDA2LC0yNjgxMSwzMDQ1NywzMjI3NiwtNTA5MjQsLTc1MzMsMjMxMTYsLTIwMjUwLC0xNzQ4NSwtMTQ3MzgsMTM1MjMsLTk5ODUsOTQzOCwtMzk0MjQsLTUsLTQ3ODAsLTM3NTIsLTI3MjUsLTMwMjMsMjY2LC0yMjgwLC0xNjczLC03NDQyLC0zMywtNjY1LC04NDEsMjUwNCwtMzM4Myw1MTYzLDcwOTksLTI1MzM5LC0xMjQ1MywyOTYsMTEzNDYsLTEwMjExLC00NjY3LC0zMzY2LC0yNjIyLDQ1NTAsLTE5NTMsLTEyNDksMzc0OTEsLTIzNjg1LC0xNzYwNywtMTEwNTEsLTcwMzQsLTMwMTYsMjAyLC00NTA2LDU3NjksOTM1LDEwMjkwLC02OTg1LC01MTIyLDMyNDcsMTA5MSwtMTYwNSwxNzEwLDQ5MjksLTg0OSwxNDYyNCwtMTgyLDIzOTcsLTIwMDgsMTA4ODUsMzcxOSw3MzcxLDE4MTU1OApFQ1ksMSwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwCkVDWSwyLC0yNDM2OCw4ODUsLTU5Niw0MjUsLTMyNCwyNTAsMjE3LC0xMjksMjc0LDEyNTUyLC0zMDAyLC0xOTQ5LC0xMjc2LC04NTUsNTk3LDUxMiw1NDYsNDM2MzcsNDcsLTYyNTksOTM2LC00MjgyLC00NDAsMjUwNCwyMTY0LDY0MSwtMjY5ODMsNjgsLTYzNDEsLTExNjM5LC05MjUzLDEwNjA5LDEzMDU5LC0xNTQyOCwtMTI4ODQsMjQ1ODIsMTM1MjMsMTk0OTEsLTE2MzMyLC0xMzQzMSwtMTM0NzUsMTAxMTMsLTEzOTM1LDg5NTAsLTk0NjcsMjAsLTU3MjQsLTI4NjMsLTIwNzMsNDM5LDcyMjQsLTQ4MywtMTkxMiwtNzIsMCwtNzEwOSwtMTU0NywtMTA4MSwtOTEyLDMxOSwzMDExLC01OCw0MDExMywtMTY1LDg5OCwxMjkwLC0xMTgzNSwtMTA3NzMsLTcyODYsLTM0OTIsLTM3NjIsLTQ0MDIsMjUwNDMsLTE0MTYzLC01NzM4LC01NzMxLC0xNjYxLC0yNDIwLC0yMjM4LDExNiwtMjUyNjMsLTIwNDUsODAwMSwtNTc1NSwtMTIyOTEsMzgyNCwtMTk1NywxMTEsNzY4NCw4NDYxLDE2NzAsNjMzNjgsMzQ2MDcsNDcwMTIsNDM5MzcsLTc0NjcxLC0yMzQzMSw0MjQyNSwtNTM4MDksMzM4LC01MTIxMzEKRUNZLDMsLTI0MjgwLDgyMywtNTI4LDQwMCwtMjgzLDIwNywxOTEsLTI2LDQ0OCwxMzc0MSwtMzE3MywtMTk5MCwtMTMyMCwtODczLDU5NCw1MzYsNDI4LDE4MTA1LC0xLC02NTk0LC0xOTQzLC0zMTE0LDU3NiwxMzU5LDgzOSwtMjU5LDI5MTgwLDE2LDIwODcsLTM3ODksLTk2MjIsMTAzMzksMTE1NTksLTk0NDEsLTEzODU2LDI1NTQwLDI3MTM2LDEzNzU2LC0xMTk5NSwtMTE5ODEsLTExODg5LDU0MjcsLTg4ODQsMzk4MywtMTYzOTksLTI3LDI4NDMsMjAyNSwtNTc4LDQwMTcsOTM2MCw2MzExLDc5Niw4NTA2LDMyLC0xMTQ3MiwtMzM4MywyMjU0LC0xMjY5LDE2OTcsMzkzNywtODIyLDE1NDkzLDg0LC00Nzk0LDU0MDEsMTQ1NCw0MTA5LC0yNTY2LC00NzA2LDIwNywtMzIwMCwyNzY4MiwtMTMyNTksLTg5NjQsLTYwNjAsLTIzMTgsLTEwOTYsLTg0MSwtMjU2LC0yMTkwLDc5MCw0NzE4LC0yODgxLC01NDMyLC02NTEsLTk2MzcsNDcwMyw0MzQ3LDYyNDMsLTEzMDgsNjI0MjcsMjkzNDksNDA1NjIsNDQwMjYsLTc2NDkzLC0yNTM1Nyw0MDMwNCwtNTc3MDMsLTIwOSwtOTI1ODAsNTA3NjgzCkVDWSw0LC0yNDM0NSw4NDcsLTUyOCwzOTEsLTMxNSwyMjEsMjI4LC0yMiwzOTUsMTQyNzEsLTMyNDEsLTIwNjksLTEyOTgsLTg4NCw1OTUsNTY0LDM3OSwxNDk0NywtODcsLTY3MjEsLTIzMjcsLTMwMDQsNzAxLDEyMDAsNjI4LC00NTQsODI0NTEsLTc5LDExMDEyLDI2NDgsLTEwNDA1LDk3MTQsOTg2MSwtMjczNywtMTQyNTQsMjYxMTMsMzQzMjAsOTMxOCwtODM2NiwtMTE0MzYsLTExMzU0LDI4NjQsLTU1OTQsLTI2NiwtMjI0MzAsLTUsMTAwMDksNjQxMyw0NDcsNTkwNiwxMDMwMywxMDQxMiwzMzgyLDE1NjUzLDIxLC0xNjM2OCwtNDY4Niw0Mjk4LC0xMDYxLDI0MjcsNTc2MSwtNzU1LC00MjYxMSwyMTEsLTExMzMyLDEyOTU5LDE3NzI3LDIwMDE0LDI0NiwtNzk0Miw2MTQ2LC01NzIzLC0xODI0LDYwMSwtMTEzOSwyLDE2NzksMTcyMywtNTEwLDI2OTAsLTI3OTYyLDQ1Niw2MDgsLTIwODQsNzc3NiwtMTE0MTAsLTE4NjE3LDM2MjcsODcyLC05NDAxLDE2MzMsNTQyNDMsMjk2OTgsMjgwODQsNDEyMTIsLTc5NjkxLC0yODIyOSwzNDUyNCwtNDg0NzAsMTA1LC0xMDY0NTUsNzQ5MDUsLTQ5MjQ2MwpFQ1ksNSwtMjQzNDcsODQ4LC01NDcsMzgwLC0yODgsMjUyLDIyNywtMzEsNDEwLDE0ODYyLC0zMzE3LC0yMTA2LC0xMzU5LC04NDgsNTkxLDU0NiwzNzAsNzA1MDksLTMwLC02NTY5LDM2MTYsLTU2MzAsLTE1MzMsMzUyMSwzMTI5LDcxNiw1MTgsLTQ3LC04LC05MjYxLC05ODUzLDkzNzIsMTEzNzYsLTEwMTEwLC0xMTk4NywyNDI2NCwyMjE0MywxNzc1NywtMTQ1OTUsLTE0MDI4LC0xNDU4MSw5NjIxLC0xNDczNSw2OTMzLC0xMjIyNCwtMjQsLTI4OTksLTcwNiwtMjQ0OCwxMzQzLDEwNDY3LDExNDYsLTcyNSwyMTkzLC04LC0xMDUwNywtMTcyNSwtMTU3MCwtMTAxLC01MCw1Mjc5LDgwMSwtMTY4ODQsMjUyLC0zODA4LDk0MzQsLTEzMzEsLTEwNjYsLTk0NzEsLTg3MDgsOTQyLC0xMDg5NiwtMjE2ODIsNDY1MSw4NzA0LDMyNDgsNTAzMCw0MjYsLTMzODIsNTIyOSwxMjQ2MSwtMTg5OSwyOTE1LC0zOTY2LDc3NCwtNTc3MCwtMTMyNzMsODQsMzQyMCwtMTE1MTYsLTQ1NTIsNTU0MjksMzU3MzAsMzQ2NzAsNDA2MTksLTc2NTg1LC0yNjU0NywzNTcwNiwtMzk3NDcsLTE3NywtOTYxMTMsODE5NDQsLTY4NDE4LC00OTQ3MjMKRUNZLDYsLTI0MzQ3LDg1MiwtNTUwLDM5NywtMjczLDIxMCwyNTEsLTQ2LDQyMCwxMzg1MCwtMzE5NiwtMjAzNSwtMTMyMSwtODcyLDU0OSw1NjMsNDY2LDMxODgsMjAsLTY2NzksLTM1NTQsLTI0MTcsMTE3OSw3MzgsMTMxLC02NDksLTU2MTg2LDYsLTEyOTc2LC0xMzA4NSwtNzg4OSwxMTYzNiwxNDQ5NCwtMjEwOTYsLTEzNjg2LDI1MDE5LDE0NDYxLDIwMDk3LC0xNzA3OSwtMTE1NTIsLTExNTY2LDg0NTgsLTEyNDAxLDEwMzk2LC03MTE4LDcsLTgyMTYsLTQ4MzYsLTE0OTMsMTIyNyw2ODEzLDMyOCwtMzM1OCwtMjU4NSwtMjcsLTMwMzEsLTE0OTAsOTQsLTIxNDAsMTE0MSwxNTUsLTE1MTUsNDY4OTMsNjEsNzczMywtODQyNiwtMTYyOTQsLTE0MTU2LC04MDc2LDExMzEsLTYxMzQsNTEyMCwtMjM1NDIsNDk4OSw1NDYzLDI0MzIsNDgxLC0xMTk3LC05MTcsMTYyNCwxODQ4MSw2OTYsMTAyNzYsLTg3NTEsLTE3MTg4LDgwOTMsLTU1NjAsNDExLDcyODcsMTkyMCw2MDksNjk2OTQsMzU3ODcsNDM0NjAsNDEyNDMsLTcyOTY4LC0yMTM0MCwzOTY0MCwtNDU4NDEsLTM0LC04OTczNiw4NTE4NCwtODk2NzUsLTU5MDUxLC00ODQ2ODUKRUNZLDcsLTI0MzM5LDg2MiwtNTUxLDQwNSwtMzA4LDIxOCwyMjUsLTg4LDQ0MCwxMzU2OCwtMzE2MiwtMjAyNCwtMTMxMSwtODY4LDU5MSw1MjUsNTMwLDY0MTQsLTYsLTY2MDAsLTMxNjgsLTI1NTUsMTA0OCw4NzIsMzIyLC01MjMsLTkxNjkzLC03OCwtMTg4NDMsLTE3NDAzLC03MzcxLDEyMDE3LDE1NjAwLC0yNTQ5MCwtMTMzNzgsMjQ2NDcsMTU2ODMsMjMzMDEsLTE5NjEwLC0xMTk2OCwtMTI1MzksOTU1MSwtMTUwMjksMTMzMTksLTMyMjgsMjIsLTEzMDIyLC03NjcyLC0yMjY3LDYyOSw4MTkzLC0xMTY1LC01MzQxLC03Mjk3LC0yOSwxMjcsLTYyOCwtMTI1OSwtMjI3Miw2MDgsLTk3NCwtMTU2MywtMjIxNTMsLTE1NiwxMzAxMSwtMTExNDIsLTEzODI4LC0xMzM3MiwtMTUzODMsMzgwLC00MzU1LDc2NzcsLTEzMTcxLDY5NDIsODYzMSwzOTk3LDEyOTUsLTEyNDksLTgzMiwtMzk0LDcwOTE1LDg2MSwzMDczLC0xMzYxLC05MzUsLTM3NjQsLTEyNDI5LDY0NCw5NDcsLTQwNzYsNzcxLDYxNjA3LDM3Njg5LDM4MDc4LDQzMzE4LC03NzE1NiwtMjU2MjUsMzU0NzAsLTUwMjc4LDEyOCwtOTU2MDEsODgyOTQsLTkwNDIxLC01Mjk1OCwtMzA4NDcsNDczNTA0CkVDWSw4LC0yNDMzMSw4NTgsLTUzMiwzODYsLTI4MCwyMDMsMTg1LC01NCw0MTksMTM5OTcsLTMyMDAsLTIwNTgsLTEzMjMsLTg3MCw1ODQsNTU0LDUwNiw2MjI1NiwtMjIsLTY0NTIsMjgxMSwtNTIxNiwtMTIwMSwzMjIyLDI4NDgsNzE3LDQ4MTEsLTc1LDExOSwtODU0OCwtOTkzNCw5NjUyLDExNTM3LC0xMDE2MCwtMTIzNjQsMjQ1MTMsMTU3MDAsMTcxNzgsLTE0MTkwLC0xMzc5OSwtMTM4MDQsOTcxNCwtMTMzMzYsNjUzMiwtMTI2MzIsMTAsLTIwOTUsLTMzNCwtMjA0Miw3ODcsNzc3Niw1MjYsLTI1NiwzMTI2LC0yNSwtMTA3MzksLTE5NDUsLTEwMTEsLTI1MCwyMTIsNTA2MCw3MTksLTM1MjQyLC0xODYsLTM4MzUsOTM3NCwyMTExLDE0MjQsLTgxMzMsLTc4MTMsMjIxNCwtOTQ5NSwtMjY3OSwtMzg2LDQ1MjQsOTA5LDM0OTIsMTEzLC0yODI3LDMyNzQsLTgwMzI0LDI0OCwyOTgzLC00ODIwLDQ4MTEsLTEwOTc1LC05ODIyLC00MjMwLDQ2MjQsLTEwNDA3LC0xMzYsNTA1MTQsMzkzMTAsMzUxNzIsNDE4NzYsLTgwMjg2LC0yNzYxMCwzNzQ0MiwtNDI5NDAsMTgwLC05MjUyMiw4MTIyNSwtNjE0NzksLTU1MjE2LC02MjcxMCw2MTY1MSwtNDc5MTc5CkVDWSw5LC01MDEwLDIwOCwtMTIzLDk0LC03Myw1NywxMTIsNiwxNjcsMjQ5NjIsLTMzMDEsLTE5NjgsLTExMDYsLTUxNyw1MywtMjk0LC0xMjUwLDE5MzIxLC0yMSwtNTYzNSwtODQ0LC0yMTM1LC03MTYsLTE5OSwtMTUwNSwtNTIyMywtMTEyMDYsLTUwLDI1MzYsMjcsMTMyNiwtMTM2MiwtNzg1LDI1Myw5MzgsNDE0MywxNzQ3NywtNzc4LDc5MSw4MTgsLTY5OSwtMTgyMSwtMjQ0MiwxMDIsLTEyNzYsMjksLTMxNTAsLTE4NjEsLTE5NDUsODYyLDc0OTIsMTM0MSwtMTcxMSwtNzQyMywxMSwtNTQsNzk4LC0xMzE1LDE4MCwtMTEwLDEyODAsLTgzNywzMjY0LC01MjQsMjY5NCwtOTUxLC00NjU4LC0zMjI1LC02MjU4LC0xOTk1LC0xNTA2LC00OTgwLC0yNjE2Myw1NzM1LDU3NTAsMjk0OCwyMjkzLDI5NywtMTAxNiwyMjk1LC0xMzUxMSw2NDYsMTg0OSwtMjg3NiwtMjY1NSwtMTk4MywtODQyMiwtMjEwLDM3MDYsLTczNzgsMTQwMCwxNzQyMSwxNTYxOCwxMzU5NCwxNTIwMCwtMzA2MzUsLTk3NTYsMjA2MDMsLTEzMzY3LDY5LC03Nzk3NCw2NzYwOSwtNTcwODIsLTQ0OTE5LC0zOTE4MiwzNzkxMCwtMzE5ODEsMjY4ODYwCkVYWiwxLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAKRVhaLDIsNDY3Myw1NTE1MCwtMzU4ODEsMjYwMTMsLTE5NTgzLDE0ODA0LDEwOTUwLC03NzAwLDQ4OTIzLDE3MDU4LDE3NjgsMTQ4MiwxMzc5LDE0NDIsLTE3MTgsLTI0MjgsLTUwMTQsLTI4NTQsLTE1LC0xMzQzMCwtODUwNSwtNTEwOCwzNzc3LDI1NTcsMjI1NywzNDAxLC0xNTg4NywtMzcsLTMyNjQzLC0yMDM5MiwtMTI3ODAsMTA2MTEsODc2NywtOTIwNywtNDI0MywtMTMyMDAsNTU0LC02MTY0LDUzMjAsNTg5NSw0ODgwLC0zODM1LDI0OTUsLTExODEsMTEwNjksLTIsMjU3MjMsMTcyNzIsMTM1MTMsMTAzODEsLTc3ODksNTY4MiwzNzk1LC0zNzE1NCw4LC0xNzY3NTAsLTU4MCw0OTYsLTc2OCw4MTIsOTQyLDIyNSwtODIzOCwtMjEsMjA3NSwtMTY2NCwtNzYxLC04MTksLTE0MTcsNDU0LC0yMDAsNzI0LC02NzgsLTI4MCwtOCwtODEsLTE5NSwtMjE2LC03NiwtMTcxLDI4MTIsMTI3LDE0NzMsLTEyNjUsMTY4LC01NDMsLTExNDgsLTc5NCwxMzQsLTEzMTksLTkwMCwtMTU5OTcsMzQ4MywzMTMwLDU1MDgsLTEwODg0LC00MDYwLDU2MDMsLTgwODIsMTc2MDksNDY4NCwtMzU0MCwzMDE0LDM1OTgsMjgxOSwtNTIxMiwyMzk5LDExMTMsLTM2NTIsLTEwNTA5NApFWFosMywzODg5LDUyMDc1LC0zMzkxOSwyNDU4MywtMTg1MTAsMTM5OTAsMTAzNDMsLTcyODMsNDYyMDMsMTU5ODMsMjAzNywxNjU3LDE0OTcsMTUyNSwtMTc4MCwtMjQ4MiwtNTA5NSw3MzE2LC0xNCwtMTM4NTQsLTc3NDcsLTU4NjMsMzYzMCwzMjgwLDMxMjIsNDQyMCwtODQzNCwtMzIsLTMzMDE3LC0yMTQ3MywtMTQzMTksMTE0NTgsOTQ0MSwtODc3OCwtNDg4NCwtMTMzNjAsNTYxLC03NzcxLDY4MDUsNjU0Nyw1MzkxLC00Mjc0LDI3ODUsLTIxMjMsMTI2NDUsMCwyNjM1MSwxNzgwOCwxMzM5NCwxMDIyOSwtNzY2OCw1NDYzLDQxNDcsLTM2NDA2LDcsLTQzODkwLC0xNzMyMzUsLTcsMTk1OSwtMTcyNCwyNDU0LDQyLC0yNTA1NCwzNywxODM3LC03NTEsMTMxNiw4MzgsLTIyOTUsLTMwOSw3OTIsMTg3LC0yMDAxLDE2OTIsMTY5Niw5NTksNTkzLDEzMCwtOTgsLTExNywtMjYsLTIzNCwtODAyLDQyNiw0NzA5LC00MTk2LC0yNjM5LC0xMDE1LC0xMjUxLC00MDQ3LDg3OSwyMTIxLC0yMzY5NywzNDMsODAyLC01NDM4LC0yNDU1OSw0Nzk4LC03Nzc1LDE5MTQ4LDE5MDgsLTIzMTMsNDY0MSwzNzQ2LC0xMjEsLTQ3ODAsMzY5OCw4NzQsMTY1NTksLTIwMDM0LC05ODU3MwpFWFosNCwzMTAyLDQ5MDM4LC0zMTkzNSwyMzE0NiwtMTc0MjgsMTMxNzIsOTczOSwtNjg1Myw0MzQ5MSwxNDkxMCwyMzA2LDE4MzIsMTYxNCwxNjA2LC0xODQwLC0yNTM2LC01MTczLDE1MTE0LC0xMywtMTQyOTAsLTcyNDYsLTY1MTAsMzU4MywzOTA0LDM4NzksNTM4OCwtOTc2NiwtMzAsLTM1MDA1LC0yMzUwNSwtMTU3MDgsMTI1MDgsMTA0ODksLTk2NTcsLTU1OTQsLTEzNDYzLDQxMCwtODY5Nyw3NjkwLDcyMDAsNTgzNywtNDUxMSwyNjUxLC0yMzQ3LDE1MTc2LDAsMjU5MTcsMTc2NTksMTMyMDAsOTk5NiwtNzQ5Nyw0OTY5LDQwODcsLTM2NjQ0LDcsLTQ3ODkzLC0zMzk4MiwxNjY4MzAsMjY5LC0yNDYsOTgzLDE0MywtODI5MiwyNiwxNTY5LC04OTQsLTc0NSwtODk5LC0xNjM0LC00NywtOTEsLTI0MSwyNDE3LC0xMTk4LC0zMTcsLTQxMywtMTU2LC0yNjAsLTE4MiwtMjg1LDE2MjQsNTY3LDQxNywtMjU1LDEwNDQsLTEyNDEsLTg4MywtNDY3LC0xMjcsLTg0MCwzOTc5LDM0MDgsNDU4LC0yNzI3NSwzNDk2LC04NjQ2LC04Nzg2LDY1MTAsLTg5NDIsLTUyNzgsMzMxNywtMjU3NywyNTE5LDI5NTEsMTUyNywtNDA0OCwyMTc5LDg5NSwtNzI0LC0yNzY5OCwtMTk5OTgsMTAyMzczCkVYWiw1LDIzMTUsNDYwMDQsLTI5OTUxLDIxNzA5LC0xNjM0NSwxMjM1NSw5MTM0LC02NDMwLDQwNzkwLDEzODM3LDI1NzcsMjAwNywxNzMxLDE2ODgsLTE5MDIsLTI1OTEsLTUyNTMsMTE2MTIsLTEyLC0xNDc4MiwtNzk2NywtNjYyNCwzOTkyLDQwNTAsNDExNSw2MDg3LC0yNDM3LC0yNiwtMzYwNzMsLTI0MDIwLC0xNzAzNiwxMzY3NywxMTQzNSwtMTAwMDUsLTY2NjAsLTEzMzI3LDkxMywtMTA3ODIsOTM5MSw4NDE4LDY5OTksLTU3MTMsNDAyNiwtMzQ1NywxNjUzOCwtMSwyNzAyMywxODI3OCwxMzQ3NCwxMDMwNiwtNzczMSw1NTk0LDQ0NzgsLTM1MzE5LDcsLTUyMjk5LC0zMzk0NSwyMDUxMCwtMTYyMjYyLDM2MDEsLTI5MTIsMTkxLC0xNTIwOSwtMywxNDI1LC02MDQsNDUwLDE2NCwtMTYzOCwtMTcyLDM4MCwtMjExLDg4OSwtMTc3LDMxMSw1OCwxMTcsLTc4LC0xMzAsLTIwNyw2NSwtNTYyLC0xMTIsMzksMjYyMiwtMjQxNywtMTUxMSwtNzEzLC01OTgsLTIxNDAsLTMyNjMsMTU5MywtOTI1MywtMjE1MCwtMTE5NTEsLTE5MTg0LDI5MjIxLDY5NTYsLTk2MzEsLTQ1MjAwLDIzNTMsLTIyMDIsMjk1NywyNzE0LDU3OCwtMzI5MywyNTcyLDc2NSw4ODI3LC0zNzM3MCwtMzMzNzQsNjI5MywtNzE3MzQKRVhaLDYsMTUyOCw0Mjk1MywtMjc5NjYsMjAyNzEsLTE1MjYyLDExNTM2LDg1MjksLTU5OTUsMzgwNzMsMTI3NjEsMjg0NiwyMTgyLDE4NDgsMTc2OSwtMTk2MiwtMjY0NSwtNTMzMCwxMDk0NiwtMTEsLTE1MjUzLC04Mzc3LC02ODY5LDQyODUsNDMxNSw0NDgwLDY4NTEsLTM1NjIsLTI1LC0zODQxMywtMjU2MzUsLTE4MjU5LDE0ODc3LDEyNTkwLC0xMTI3MywtNzU4MCwtMTMzMjMsMTA3NSwtMTIwNTMsMTA0ODQsOTQ3MSw3ODk5LC02NDc1LDQ2MzEsLTM4NDYsMTg4NjEsLTUsMjY4OTAsMTgxOTcsMTM1MTMsMTAzNDIsLTc3NTksNTYwMSw0NDEyLC0zNTIyMyw1LC01NjAwNywtMzM2MzMsMTY4MTksLTQyNTMsMTUyNjUxLC0yMjI3LDIzMiwtMTM2ODQsNywxMzQ5LC02MTksNDE5LDE3MywtMTQxOCwtOTcsMzM5LC0xOTksLTE3NTMsNjQ0LDgwMCw0MDUsMjgzLDExLC0xMjcsOSwtOTM3LDczNSwxMjUsLTMwNywyMTYxLC0yMDU2LC0xNDU1LC04MjAsLTQ0NCwtMjUyMCwyMTk1LDk0MSwtODQ3NCwtMjMxOCwyMDI2NywzODk1LDIzMDgwLDc3ODQsLTEwMTIwLC0zMjg0MCwyMDIwLC0xODI4LDI1NDYsMjI2Miw1ODIsLTI4MDksMjI0Miw0NzUsLTExNzksLTM4MDg5LC0zMjM4NSw1MTk4LDQ3OTMwLDU5MDE1CkVYWiw3LDc0MywzOTkxMSwtMjU5ODQsMTg4MzUsLTE0MTgwLDEwNzE5LDc5MjUsLTU1NzUsMzUzNjksMTE2ODgsMzExNywyMzU3LDE5NjUsMTg1MCwtMjAyMywtMjY5OSwtNTQwOSwtODM0LC0xMCwtMTU3ODIsLTk5OTEsLTY1OTIsNTAyOSw0MTExLDQzMzMsNzM1MiwtNDk5NiwtMjQsLTQxMzU0LC0yNjgxMywtMTkzMDEsMTYzMzMsMTM5NjUsLTEzMTkwLC04ODM1LC0xMzA5OCwxNjM0LC0xMzY4NCwxMTc1NywxMDk5OSw5MzQ2LC03ODcyLDYxMjgsLTQ0MDcsMjEwMjIsLTEsMjcxMDQsMTgxNzMsMTM4NTcsMTA3MzIsLTgwNDUsNjI1Miw0MzU3LC0zNDczMyw0LC01OTMyMiwtMzM1MDIsMTM2OTUsMjQ4MSwtMTgwMzksMTM4NzUzLDIzNCwtNjU5NSwtMjAsMTIwNywtNzgxLC0yMTgsLTI4NCwtOTIzLDEzOCwyLC0xNTEsMjM2LC01NjQsLTIxMCwtMjA1LC0xMTMsLTEzMCwtODYsLTEyOSwtMTE1MiwtODQ4LDY1MiwtNjA4LDYxMSwtNzcyLC02OTcsLTU3NiwyMiwtMTA3NCwtNzk2MCwxMDk1LDU0NzEsMTc0MCwtMTQwMDEsMTMyNzQsLTI5NDcwLDg5NTAsLTExMDU1LDIxNTAzLDIyNjgsLTE3OTUsMTc3NywxNzcxLDc5NiwtMTk3NiwxNzU4LDQ1NiwtMSwtMzIyNzgsLTEwMDk5LDEwMDA1LC0yOTU2NywzODM0MCwtNTc3NTQKRVhaLDgsLTQzLDM2ODcxLC0yNDAwMywxNzQwMCwtMTMxMDEsOTkwMyw3MzI0LC01MTU1LDMyNjYzLDEwNjE1LDMzODgsMjUzNCwyMDgzLDE5MzMsLTIwODUsLTI3NTQsLTU0ODksMTAxNDgsLTksLTE2MjA3LC05MTUwLC03MzkzLDQ4NTYsNDg3Miw1MjM5LDg0MDAsODU0LC0xOSwtNDE5ODgsLTI4MTUzLC0yMDg3MywxNzIzMSwxNDcyNywtMTI5NzYsLTk0OTMsLTEzMjE3LDE1NjksLTE1MTAwLDEzMDczLDExNTU3LDk3NDgsLTgxNjIsNjIwMiwtNTE2MCwyMjgxMywtNCwyNzUwMywxODU2OCwxMzY5NiwxMDU1NSwtNzkyOCw1OTYyLDQ2NzIsLTM0MTc5LDEsLTY0MDc3LC0zMzE1OSw5NTg5LDk4OTEsLTI5NjgwLC01NjU4NywtOTcwMDcsLTY1OTEsLTI0LDExODMsLTc4MiwtMzE0LC0zMjYsLTExNzksMTgsLTI3LC03NywtODUxLDExMiwzMTEsMTE5LDU3LC02NywtNjksLTc4LDI4MTYsMTk5LDE0NSwtMTM0LDg5MCwtOTkzLC0xMTg4LC0yMjYsLTE0NywtMTIwNCw1NjcyLC0xMTE5MiwtNjI0NiwtMzExNCwzNzUyLC0xMTEyNSwtNDcwNCwtMTM1ODcsLTExMzUyLDI1MjE2LDg1MSwtODg3LDEzNTMsMTQ0MiwzMTYsLTI2MjUsODI5LDMyNSw0MDk0LC0zNDU1MiwtMTY2MDUsODA4NSwtMjU1OCwtMTY4NDYsMzk4NjUsLTU0Nzc4CkVYWiw5LDU1MDQsMjEzMTIsLTEzODY4LDEwMDUzLC03NTY4LDU3MjEsNDIzMSwtMjk3OCwxODk2Niw3NTE3LC0xODkwLC0xMjI3LC04MjAsLTU3MSw0MjcsMzgwLDU1MywtNDYzNCwtNywzMjg4LDE4ODksMjE2OCwtMTY4NSwtMjI1NSwtMjk5MiwtNTU4MSwtMTU4MjYsLTE5LDEyMDI5LDkwMjMsOTE5OSwtNzk5NSwtNzI1Nyw1NDM2LDY0MTAsLTE1NCwtMTQ2NCwxMDQ5NywtODk5MCwtNzA0MCwtNjE0NCw1NTM1LC00OTQ3LDQ1MDEsLTEzOTE4LDMsLTE5NTUsLTEyODksLTQ0NywtNDY4LDM1OCwtNzYzLC04NDQsLTM0MjQsOCwtNzQ3NjEsLTQ1NTE5LDIzODMyLC03MTI1LC03MTk5LC0yNDIwMCw3MjgwNiwtOTExNywzNSwxMDM5LC03MTYsMTQxLC03NywtOTE4LDExNiwxNTcsNzU5LDU0LDM3NCw0MzUsMjI4LDU1LC01MSwtMjUsLTEzNywxMjAxLDIxMSwzNDIsLTMxOCwxMjI5LC0xMTcxLC03OTgsLTU1NywtMzQ3LC0xMTUzLC02MywtMjQ3NCwtNTA1NCwtMjI1NSw0NTI2LC0xMjMxMCwtNTAyOCwxMTk5OCw0Mzg3LDgsMzAxOCwtMjQzNiwyNjcxLDI3NzYsMTY1NSwtMzY1MSwyMTMyLDkwNCwyNTg0LC00NDE4NiwtMjg2ODYsMTMyMjgsNDcxOSwtMjEyODksLTEwMjIsNDEwODQsMApFWVosMSwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwCkVZWiwyLC01NDIzLDMyMDI3LC0yMDg0MSwxNTEwOCwtMTEzNzksODYwMyw2MzY0LC00NDcyLDI4Mjc1LDE1OTc5LDIyNDM4LDE2MDAzLDEyMzgyLDEwNzExLC0xMDc4MSwtMTM0ODksLTI2MDUyLC0zNzk5LC05LC04ODM5LC01NzMxLC0zMTQyLDIzNzMsMTMyOCw5NjcsMTI4OCwtMzE2NTMsLTI5LDIxNzksODg2LDMyMzcsLTExNzcsMjAzLC0zODU5LC0yNTYsNzY4OCwtMTgyLC01OTk3LDUyMTUsNjA5OSw1MDIxLC0zNzI3LDIyNjUsLTgwMyw5MTU5LDMwLDQ0MjIsMzAyOCwzMzcwLDIzMjAsLTE4MDYsMjgwLC00MTMsLTE4NjkxLDQsLTE3NTQ4MSwtNTEsLTEyLC02OTMsNjc2LDc1OSwtNSw5NjQ0LC0xMDUsLTIzNzk5LDE5MzcwLDEzNjIwLDk4NzcsODg2NSwtNzYwNCw1NjA2LDMxMDg1LDE3OTg5LC03ODE2LC01NDQ1LC0zNTc4LC0yMTc5LC0xMDQzLDIwLC0xNTI4LDI4NjIsLTYzNzQsMzQ4OSwtMTk3OCwtMzM1MSwyMTgzLDc5NiwtMTI0LDEzNTgsNjQ3OSwzNzI1OCwtMTYzNTAsNzg4LDUwNDUsNTExOSwtNzQwNCwtMjU5Myw2MDY3LC0xMDk5MCwxNTk3LDY3ODMsLTQ0ODQsMzQ3LDQzNywyOTc4LC0yOTk5LDM2MCwzMDkwLDg1NDQsLTQ5NTA5LC05MzksLTI1OTMsNDAzMywtODI5NSwtMTQwNTEsLTYxOTQsMTk1NzIsOSw3OTg2OApFWVosMywtNDQ3OCwyOTI4NiwtMTkwNzYsMTM4MjQsLTEwNDExLDc4NjcsNTgxNiwtNDA5MywyNTg4MiwxNTY0MCwyMTg4NSwxNTYxMSwxMjA3OSwxMDQ1MCwtMTA1MTksLTEzMTYwLC0yNTQxOCw2NDAyLC0xMCwtMTA0MTksLTU2OTQsLTQzODUsMjU5MywyMzU4LDIxNTksMjg1NywtMjM2NzYsLTI1LDQ5OCwtNzgyLDE0NzAsLTM4Nyw1OTksLTI5NjUsLTM1NCw1NDk4LC0zMTksLTY0NzksNTcyNSw1OTA0LDQ4MDcsLTM1NDEsMjA0MSwtMTMzNCw5MTgzLDIyLDU4NjAsNDA5MCwzNjI4LDI0NTksLTE5MTksMjQ2LDk0LC0xODczMiw0LC00MjYzOSwtMTcyNzA4LC01MTUsMjA0MCwtMTg2MiwyMjg4LC0xODEsLTk2MjksLTI4LC0yMzI3MCwxOTc2MiwxNTUyMywxMTQxOCw3NjE3LC04MTkzLDY1NDcsMjk2NTUsMTQzOTQsLTQ5MzMsLTMwNzksLTIxMTgsLTExNTAsLTYwNiwtNDIsLTEyNTcsOTUsODgwNSwyNjgwLC0xNzQwLDQ3OCwtMTE2NCwtMTM2MiwtOTI3LDM3Myw0NTI1LC0yNjg4OCwxODQ1LC0yNjA2MywyMjQ5LDYxOSwtMjQ4MywtMjMzMjQsNTA4NywtMTA3NzYsMTQ5NywzNjEyLC0zNDc1LDIxOTAsMTU0NywtMTMsLTI3NjIsMTk1NSwyOTYzLDExODA4LC04OTkwLC00MzA3MCwtNjc5LDUyMSwyNTc5LDExMTg2LDE3NjMsNzQxNCwtMTQsMzY1OTIsODE2NDQKRVlaLDQsLTM1MzQsMjY1NzYsLTE3MzA3LDEyNTQyLC05NDQ2LDcxMzgsNTI3NywtMzcxMSwyMzQ4MCwxNTMxNSwyMTMzOCwxNTIyMSwxMTc3OCwxMDE5MCwtMTAyNTcsLTEyODMyLC0yNDc4OCwxNDAwOSwtOSwtMTIwMTIsLTU5NDAsLTU1MDksMjkyMCwzMjgwLDMyMzAsNDM2NywtMjQ0NjIsLTI0LC0yNzk3LC0zMzg2LC0xNDEsNjA5LDEzNzIsLTMzODcsLTUyOCwzMzc3LC02MDQsLTYyODIsNTY0Nyw1NzIwLDQ1MzcsLTMxNjIsMTQwNSwtMTE0OCwxMDE2NywyNyw2MjI2LDQ0NzYsMzgxNCwyNTIxLC0xOTgwLC01OSwxODcsLTE5NzYzLDUsLTQ2Njc3LC0zMzQ0MywxNjYzNDAsMzU0LC0zODEsODIzLC04MSw0NjY3LC0yNiwtMjI3OTEsMTkwNjAsMTMyOTcsOTU3OCw3OTE4LC03NzQyLDU2MDQsMjgzNzQsMTY1NDAsLTY5MDIsLTQ0NDAsLTMwNzAsLTE2NjYsLTkwMywtMTU1LC0xMjE4LDE3NTcsLTE1NTM0LDU0NjUsLTM4OTAsLTM4NzMsMjA2NCwtMjgzLC05NjAsMTkyNSw4NTQxLC00MzMyOCwzNDkzLC0xNDg1LC0yNTU3NCwzMzc3LC02MTg4LC03NzI5LDY3NTEsLTExNjU5LC05MTksNDkxNCwtMzY3OSwzNjQsMTM2MiwxNTgzLC0yMjA5LDY4NiwyOTI5LDU2MjgsLTExNjA3LC04ODY4LDQ4Nzc2LDcsNTExNywxMjc0NywzNTQ5LDc0NzcsNyw0NjI0NywtMTIxNzcsNjUxNDMKRVlaLDUsLTI1OTEsMjM4NjIsLTE1NTM1LDExMjU4LC04NDc5LDY0MDgsNDczOCwtMzMzMiwyMTA5MywxNDk5MSwyMDc5NCwxNDgzMywxMTQ3OCw5OTMwLC05OTk2LC0xMjUwNiwtMjQxNjAsMTA3OTYsLTgsLTEzNjU4LC03MzU2LC02MTI0LDM2ODYsMzc0NCwzODAyLDU2MjAsLTE2NjM5LC0yMSwtNTE1MywtNDQ5NywtMTY5NiwxNzEzLDIwMzQsLTMyNTgsLTEwNDIsMTQ4NywtMjUzLC03MjE5LDYzNzMsNjA4MCw0OTU4LC0zNzE5LDIyMzYsLTE4MzYsOTk5NSwyMiw4MTA3LDU2MjQsNDQ1NiwzMTEwLC0yNDM1LDcyNCw3MjgsLTE5MjUwLDUsLTUxMTE3LC0zMzQxNSwxOTk3NywtMTYyMTc0LDM0NTQsLTMwNDIsLTE1LC00NzExLC00NCwtMjIyMTcsMTg4NTQsMTQzMDYsMTA1MDEsNzUyNSwtNzcxOSw2MDI0LDI3NDY1LDEyNzU2LC00OTg4LC0zMTQyLC0yMTgyLC0xMTQyLC02MzIsLTE1NCwtOTEzLDM0OCwzMTM5OSw2MzIxLC01MDIzLC0zMDE2LDEyMTksLTE1NzUsLTE3OTQsMTgzMSw3OTk0LDk1NjUsMTUyNCwtMTA5MTcsLTU2NiwtMTE4ODAsLTE3MzcwLDMwMDEyLDc0MjEsLTExOTgwLC0zNTkxLDM4NDYsLTMxNDMsMTQzMiw3NTMsODQ3LC0xOTYzLDEzOTcsMjA5MiwxMzA2NSwtMTM3MTYsLTE1NTQ5LDQzNjEsLTM0NTE3LDE3NzEsLTc1MzAsMjQ5NCw3Nzk1LC0xNSwyNDQ2MSwxOTc4MSwyOTc5NSwtNzAxNjkKRVlaLDYsLTE2NDgsMjExNDEsLTEzNzY1LDk5NzYsLTc1MTMsNTY3OCw0MTk5LC0yOTUwLDE4Njk0LDE0NjYzLDIwMjQyLDE0NDQwLDExMTc0LDk2NjgsLTk3MzMsLTEyMTc3LC0yMzUyMywxMDM0NCwtMTAsLTE1Mjg0LC04NDY4LC02ODY2LDQzMzcsNDMyMyw0NTAwLDY5MzUsLTE3Mjg2LC0yMiwtODc5OCwtNjcxMywtMzE1MCwyODUzLDI5MTMsLTQwNTgsLTE0MTcsLTUzNiwtMjQxLC03MzUyLDY0OTEsNjI3Nyw1MTIwLC0zODM5LDIzMDAsLTE4MTEsMTA3OTAsMTQsODc1OCw2MDcyLDQ4NjMsMzQyOCwtMjY4NCw4OTQsODE1LC0xOTk3MSw2LC01NDg1OCwtMzMxMDIsMTYyODcsLTQxMjUsMTUyNTE1LC0yMzM3LDQyLC01NjU2LC0yNCwtMjE1NTEsMTgzMjYsMTQwODUsMTAzNzAsNzM1NiwtNzQ4OCw1OTE3LDI2NTQ5LDc4NTQsLTMyNjgsLTE5ODIsLTE0MTcsLTcyNiwtNDUzLC0xOTcsLTQ3NCwtNTA4LC0zNjg1OCw4MjE4LC02ODQ3LC00MTI1LDE4MDksLTIxOTQsLTI0OTIsMjQ0OCw4NDIwLDI1NTcyLDE1MDIsLTk2MDksLTExMDYsMjAyNjQsNTI3MiwyMzczNyw4Mjc1LC0xMTgyMSwtMTkzMywzNjcxLC0yNTA4LDEzMDksODQ5LDc3MSwtMTYyNywxMjg2LDE2OTYsMTAzNCwtMTQ4MDMsLTE1ODMwLDI5MzksMjA5NzEsMjc2NzcsLTgxMzAsMTUwNyw0NzE0LC0xMiwxNzIzMywzNjIyOSwzMDgyMSw2ODM2LDU0OTQ3CkVZWiw3LC03MDQsMTg0MjQsLTExOTk0LDg2OTMsLTY1NDcsNDk0OSwzNjYxLC0yNTczLDE2MzAyLDE0MzM4LDE5Njk1LDE0MDUwLDEwODczLDk0MDgsLTk0NzEsLTExODUxLC0yMjg5NCwtMTI5MiwtNiwtMTY5NjksLTEwNzkzLC03MDgyLDU0NDIsNDQzMSw0NjgzLDc5ODcsLTE4MzA2LC0yNiwtMTMwNTEsLTg0OTEsLTQ0MTgsNDI0OSw0MDEwLC01NTE3LC0yMTI1LC0yMzM2LDE2OSwtNzg0MCw2Nzg0LDY5NTIsNTgzMiwtNDU5NiwzMjU5LC0xOTQ0LDExNDI0LDE0LDk3NDMsNjU3MCw1NTc1LDQwOTksLTMxOTIsMTcwOCw5MDQsLTIwMjk5LDYsLTU4MTk2LC0zMjk2OSwxMzE1MCwyNTk3LC0xODIxNiwxMzg2NzgsNjAsLTEwNDMsLTQwLC0yMDk0NCwxNzYzNiwxMzI1NSw5NzY5LDc0NjAsLTcwOTAsNTUyOSwyNTY5NCw3NTc2LC0zNTY5LC0yMzIxLC0xNjA3LC04NzYsLTUwNSwtMjAxLC0zOTIsLTQwOCw0MjE4NSwxMDA0NCwtODU1NiwtNjQxNiwzNDU2LC0yMTA0LC0yODI1LDMyNTksMTA2MTUsNjAxOCwxMzAxLDQ1MzMsMzAzNywtMTM2NzksMTQwMDAsLTI5MTI1LDk0NjAsLTEyODY2LDE1OTQsMzQxNywtMjY4MCw5ODMsNTgwLDExNzgsLTEyODcsMTA4MCwxMzAyLDc1MTgsLTE1NzE1LC00MjUsMjU2OSwtMjAyMzksMjk4NTAsLTU2NzksODg5NywxNjY1MywtMTIsMzUxOTksMjA3OSw5MTU5LDE1NjA5LDIyNDA0LC0zODY1OQpFWVosOCwyMzksMTU3MDYsLTEwMjI0LDc0MTMsLTU1ODMsNDIyMSwzMTIzLC0yMTk3LDEzOTAzLDE0MDE4LDE5MTUwLDEzNjYyLDEwNTc0LDkxNDksLTkyMTIsLTExNTI3LC0yMjI2Nyw5NjA5LC0xMSwtMTg1NTQsLTEwNjg5LC04MzY4LDU2NDEsNTQ5Niw1OTA5LDk1ODEsLTExODU0LC0yMywtMTQ5NzUsLTEwNDAwLC02MjEyLDUwODcsNDQ5MCwtNDgyOSwtMjIzOSwtNDQ3OSwtMzMsLTgxMzgsNzE0MCw2NjczLDU1MTEsLTQyNjMsMjgyMCwtMjI4OCwxMTY1NywxMCwxMDk0Nyw3NTA0LDU3OTQsNDIxNSwtMzMwNCwxNjAyLDEzNzQsLTIwNTI3LDcsLTYyOTgxLC0zMjYzMyw5MDUwLDEwMDEzLC0yOTg0MSwtNTY2NzgsLTk3MTg4LC0zNTE5LC0yNCwtMjAyMjgsMTcwOTksMTMwMDAsOTYzNCw2ODUwLC03MDM4LDU0NTMsMjQ5MDMsNDIxNCwtMTk3NiwtMTE0NSwtODYyLC00NjgsLTM0OSwtMjE4LC0xMjksMzY0OSwtMjIwMzMsMTExOTcsLTk1NzAsLTY3ODksMzQ3MywtMzI3NCwtMzA2MCwzNTUxLDExMzEwLC03NjIzLC0xMDM2NCwtNjY5MiwtMjEyNyw0MDM4LC0xMDgyNiwtNDQ4OSwtMTMxNzgsLTEyNzI2LDE4NTcsMjAwMSwtMTY1OCw3NzcsMTExMSw1NTAsLTIwMDEsMzcyLDEyODIsODA1MiwtMTY3NTAsLTc3MTUsMjY4Myw3NjkzLC0yMDk3NSw0NDI1LC0zNTcwMyw5MjI4LC0yNiwzNDI4MSwxMzc2MywtNjU1NSwtMTAyNTEsLTI0ODAzLC0zMDk0LDQ2MzgxCkVZWiw5LC02NjA1LDE5MDMwLC0xMjM4OSw4OTc4LC02NzYyLDUxMTEsMzc3OCwtMjY1NiwxNjc2NiwyMjg0LDM4MzUsMjczMiwyMTEwLDE4MjMsLTE4MzIsLTIyOTAsLTQ0MTcsLTUyOTQsMCwxMTM3OSw2OTAwLDU2MDcsLTQyMzAsLTQ0MjMsLTUyODYsLTk0MjcsLTE5MzI4LC00LDIxMTQwLDEzMTUxLDEwNzg0LC03NTc3LC01MzA2LDIxNzEsMjU5NSwxNDAyMCwtNDQ2LDI1NTQsLTIxODQsLTEwOTQsLTEwMjUsMTA5OSwtMTI0OCwxNTg1LC0zMTUwLDIyLC03NDY4LC00OTk2LC0zMDUzLC0yNDY4LDE5MzcsLTE5NjEsLTE5MDMsMjIxMywtMywtNzQ1NTIsLTQ1NTE4LDIzODg0LC03MTg5LC03MTU5LC0yNDMyOCw3MjczNiw4MTU5LC01NSwtNDE1MSwyOTUwLDE0MDIsODA4LDE3MzAsLTEwMzksNTQ2LDcwNzMsMTU5MTIsLTU5NzAsLTQyMTgsLTI3MDYsLTE2NTYsLTY4MywyNjgsLTE2NjgsMjI4LDM4NSwtMTAxNTEsOTg0MSw2MDg4LC0zMjE0LDM5MDEsMzUzNCwtMzIxOCwtNjYzOCwtMTcsLTM3MjAsLTc2NTcsLTExMzIsMzczOCwtODU0MCwtMzU0NCwxMTg2NiwyMzg3LDEwLDM5OTUsLTI4MTAsNDQsMTA2LDE0MjksLTE2MzEsMjc5LDI0OTUsMzY2MywtMjA0MDgsLTE0NTAwLDU4NzgsMjM5NCwtOTc2NiwtMjA1LDE5MDc1LDM4MjksMzAsNDIxNDEsMTczNTksODkxNywtMTgyNiwtNjMzNywyMTY1MSwtMzQ3ODYsMApFWlosMSwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwCkVaWiwyLDUwOCwxMjkyLC0yMjYxLDMxMjEsLTM4ODcsNDU0Myw1MDcxLC01NDYyLC05NzU2LC0zNTA2LDM3Mjk2LDI2MTQ0LDE5Nzg1LDE2NjI4LC0xNjIyNCwtMTk3NjUsLTM3NTI0LC0xMDIyOSw0LC0zOTc0NSwtMjcxMjksLTE4MjI4LDE1OTc5LDE0MzMyLDE3MzEyLDMyNjEwLC0zMzc5MywyLDM2MTE2LDIxMzI1LDE2MzgzLC0xMDAyMiwtNTUyOCwtNDIwLDMxOSwzMDkzMiw4MSwtNjQzNCw2NTE0LDgwNzUsNzkxNCwtNzQzMSw2OTI2LC01NTM0LDI3MzUsMiw4MjExLDU5NzAsNTk2NCw1MDUxLC00Njc4LDM2NjgsMjc5MCwtODgxNyw5LDM1NTAsOTA5LC0zNjYsLTIyNSwyMywtMTMwMywtODQwLC00MzIxLDc2LC0xNDkzMTYsLTQwMzUsLTQxNDUsLTcwODMsLTgxNTEsNjkwMCwtNDg5MCwtOTcxMyw2NTk5LC0xMzQ2MiwtMTA0NzcsLTgwNDYsLTY1MTksLTU4MTYsLTY0NTksMTIxNjIsMTAwOSwyMDMsMzUyOTAsNzkzOCwzNDcwLDI5OTYsLTYyNTUsLTY5NDMsNzEyNSwtMjA1LC0xNTEsLTM2MDYsLTIwNzcsLTU3NCwtMTM3OSwzODU3LDEyMTUsLTYyOSwtMjUyLC00NSwtODEwLDExMDcsLTI1NDcsLTIwMzYsLTcwNyw0MjksLTEzODUsMTk1LC0zNjE0LC0xMDY4LC0yMDIyLDEwNCwtMTY5LC0zMzMsOSw1MjksLTIwMDAsLTIzMTYxLC0yMzY0LC0xMTMyLC0xMjAxLC00NiwzODIsLTEyOTEsMTUyNCwtMjM5MiwtMjY3OTUsMTAyMzMwCkVaWiwzLDUwOSwyNjAyLC00NTM0LDYyNTAsLTc3ODAsOTA5MSwxMDE0NiwtMTA5MjYsLTE5NTAyLC0zMjE3LDM3MjI2LDI2MTIzLDE5NzY5LDE2NjIxLC0xNjIyMSwtMTk3NjYsLTM3NTM1LC0yMzc2NiwzLC0zOTg2NCwtMjg2NDcsLTE3NjExLDE2NTMyLDEzNzQ1LDE2NjQ5LDMyMjIyLC00MDE0OSwtMSwzNDM4MCwyMTE5NCwxNjcwMywtOTYyMiwtNTA0MCwtMjAyMSwtNzAsMzEyNjksNDY3LC02NDYyLDc0MTgsMTA1NjEsMTExODUsLTExMzMyLDExNDk3LC05NDc1LC0zNzE3LDEsMTAzNjEsNzc2OSw4MzYzLDc2MjEsLTcyOTUsNjcyMCw1MTU5LC0yNDA0LDksNDM0NCw3MzMsMzM2LC02NDIsMzk2LC0yMTExLC0xMzQ4LDEyMDQsODUsLTI1MDg0LDE0NzQ0OSwtMzM3NSwtNzg4MCwtOTUxNyw4MTcyLC01NDg3LC0xMTA5NSwxMDA1MywtMTQ2NTMsLTExNDgyLC04NjI2LC02OTc2LC01OTcwLC02MzI5LDExNzQ3LC0yMTY2LDU5LC04MjEsLTMwMzA3LDM3MzIsNDcxOCwtOTM5NSwtMTA0MTgsMTA3MzQsLTU0LC0xNDMsLTM0NTMsLTE5NjUsLTI1MSwtMTIxOSwzNzIzLDEyNzMsLTMwNywtNzQwLC00MSwtMzcxLDkzNSwtMjU2NCwtMjUzMywtNTkwLDgxNywtOTY0LDIxMiwtNTUzMywtMTAzMCwtMjYzMCw5MSwtMjUzLC01MTksODUsMzQ3LC0zODgwLDI0MTE0LC0yNDY3LC0xMjg0LC0xNDM4LC0yMDAsMjc3LC0yMjQwLDE4MjQsLTYwNjMsNTU5NywxNDM4NiwxMDE4NTEKRVpaLDQsNTA5LDM5MTIsLTY4MDgsOTM4MCwtMTE2NzMsMTM2NDAsMTUyMjEsLTE2Mzg5LC0yOTI0OCwtMjkzMywzNzE4OSwyNjA5NiwxOTc1NSwxNjYxMywtMTYyMTgsLTE5NzcxLC0zNzU0MCw0OTE4LDQsLTM5ODExLC0yNTU4OCwtMTg5ODIsMTUzNzgsMTQ5NTEsMTc5NDcsMzI4MzgsLTUzNTU4LC0yLDMzNTI0LDE4MzY5LDE2NDMyLC0xMDA1OSwtNTA4NiwtMjIzOSw4MDgsMzA3MjEsLTg4NSwtNDQwMCw3MDYwLDExMTc2LDEyMjUyLC0xMjU1MSwxMjE1MCwtMTIyMDUsLTg1ODIsNCwxMDE0Nyw4NzE0LDk0NTksODY3NSwtODc4OSw2ODkzLDcxMzEsMTM4OCw5LDQ0MTMsMTQyNiwtMTQ4NCw0LC00NjcsLTEyNzMsLTQ5Miw0NTQ0LDc5LC0yNjIxNiwyMzAzOSwxNDY2ODYsLTUzMDIsLTY4NzAsNDUzNSwtMjMzMiwtMTI3NTQsODk3MywtMTM1MzUsLTEwMDk0LC03OTMzLC02Mjg1LC01ODAzLC02NTU5LDExOTcwLC01NDgsLTksMTY4MCwxMzExLC0zNTgzMSwxNDk4LC01MDI4LC02MTc0LDU4MTQsLTEzNzcsLTEzNywtNDU4MywtMTU5NCwtNzU2LC0xMjQ5LDM1MjAsODk3LC04MzQsLTI4OCwtMzgsLTY2NSwxNDM2LC0yNjI3LC0xNDUwLC05OTEsLTMzMCwtNDQwLDIxMywtNTQwLC0zMzIsMTEwLC0xOTIsMjgyLC00NjUsLTE2OSw3NTAsLTY5MDYsLTQ5NDQsLTEyMzIsLTE2ODMsLTE2NzksLTEwMCw4MjIsLTE4NDksMTE2OSwtMTAwMyw0MjE1MiwyMDE0Nyw0NTkyLC05NzY4OQpFWlosNSw1MDgsNTIyMywtOTA4MSwxMjUxMCwtMTU1NjYsMTgxODgsMjAyOTcsLTIxODUxLC0zODk5NSwtMjY0OCwzNzE1NCwyNjA2OSwxOTc0MCwxNjYwNSwtMTYyMTYsLTE5NzcxLC0zNzU1NiwxMzMyNywzLC0zOTg2MCwtMjQ3MjIsLTE5Mzk5LDE1MDQ1LDE1MzAwLDE4MzEyLDMyOTg0LC02NjE5MywtNiwzMTgzMywxNjUyMCwxNjQ4OCwtMTAwNjYsLTQ3OTksLTM0NDEsMTA5NCwzMDU2OCwtMTQ3NiwtMzEyOSw3MTQwLDEyNjc4LDE0MzQxLC0xNDk3NSwxNDUyMCwtMTUzMTMsLTEzOTIwLDYsMTA3MjMsOTg2MSwxMTEzMywxMDQwMywtMTA3ODEsODMwOCw5MTYyLDYwODYsOCw1MDgwLDE3NjQsLTIxNzMsMTMyLC03NjgsLTEzMjEsLTMwMyw0MTkxLDc4LC0yNjA1NywyNDAwNSwxNzgzNSwxNDU0OTksLTI2MDIsLTI0NjcsMTc4OCwtMTI4ODQsOTE0MSwtMTM1NDksLTk3MjMsLTc4NTYsLTYxNDksLTU4OTEsLTY2OTcsMTIwMjksLTM4NTEsLTIsOTc0MCwtOTI0NywtNDY1OCwzMzYzNywyODQ4LDQ1MjQsLTM1ODUsLTE1MTgsLTE0NiwtNDkzOCwtMTA3MywtMzY1LC0xMTY2LDM0NDAsODgxLC00MjEsLTY5LC00MiwxNjYsMTM0NCwtMjkxNywtODk2LC00OTksLTkwNywxNDYsMTIsLTE3NDIsOTksMTY0LC00NDUsMjgzLC02MDYsLTE1MSw2MzMsLTEwMTUyLC0xNzAyMCwtNDg4LC0xODEyLC0xOTU3LC0zNDAsOTcyLC0yNjc2LDEyMjMsLTI2OTMsMjgyNTUsMTgyMjgsMTQ3MjYsMzQ2MiwtMTAwODQ3CkVaWiw2LDUwOCw2NTMzLC0xMTM1NSwxNTYzOSwtMTk0NjAsMjI3MzYsMjUzNzMsLTI3MzEyLC00ODc0MiwtMjM2MywzNzEwMywyNjA0MCwxOTcyMywxNjU5NiwtMTYyMTMsLTE5NzczLC0zNzU1NCwxMzgxNywyLC0zOTkyNSwtMjQ3MDgsLTE5NDQwLDE1MDMwLDE1MzEzLDE4MzEyLDMyOTE0LC02Mjk2NSwtNCwzMjQwNywxNjg3MCwxNjQwNSwtMTAwODMsLTQ4NzEsLTMwNDgsMTAxNSwzMDcxMCwtMTMzMywtMzQ1Myw4NDE0LDE0NjA3LDE3MDU1LC0xODM3NSwxODU1MiwtMTk3NzgsLTIxMTUxLDYsMTM2NzYsMTIzMzIsMTMzMTcsMTI3MjEsLTEzMjE5LDExMDMxLDEyMDI0LDEzMjE4LDksNDUyNCwxNTk0LC0xOTAzLDEzMSwtNjczLC0xMTQ0LC0zMDQsMTA2Miw3NywtMjc1NDcsMjU5NjksMjA5NjksMTgwMjcsMTUxNzc1LC0yODM0LDQzODUsLTEzNzYxLDExNTczLC0xNTQ5NiwtMTEzMzIsLTg4NjAsLTY3NjYsLTYxMDUsLTY2NzcsMTE5MDgsLTE1Nyw4NSwxNTA5MiwtMTU3MzUsLTkzODYsLTE0NjMsLTE4NTAyLDgzNzIsLTk2NTcsLTExNywtMTkwLC0zNTkzLC0yMTk2LDIxOSwtMTI3Nyw0MTgxLDEzMzYsLTExMjAsLTEzOTEsLTQwLC01NiwxOTE5LC00ODU0LC0yMjI0LC00NiwtOCwtMTUzNCwxMDQ3LC0yODUzLC0xMDg2LC0yNTk3LC02OCwtMTA1LC0zMzIsMTEwLDU4NCwtNjUxMSwyNjI3NiwtMzEzNSwtMTUwMCwtMjA1MCwtOTEsNTI2LC0yNDU4LDIxMjEsLTExOTY5LC0xOTAyNCwxNzY5NCwxMDEzMywtMjIyMDMsLTE2NzkyLDk0MzgyCkVaWiw3LDUwNyw3ODQzLC0xMzYyOCwxODc2OSwtMjMzNTMsMjcyODQsMzA0NDksLTMyNzczLC01ODQ4OSwtMjA3OCwzNzA1OSwyNjAxMywxOTcwOSwxNjU4NywtMTYyMDksLTE5NzczLC0zNzU3OCwtMTMwNDgsMSwtNDAxMjcsLTI3NjQ4LC0xODE5MSwxNjExOSwxNDE2OCwxNzA0OCwzMjIyMCwtNTM3MDEsLTQsMzI3MDAsMTkxMzQsMTY2OTAsLTk1ODksLTQ2NjIsLTMzNDAsMTM4LDMxNDI3LC0yNCwtNTI3NCwxMDYyMCwxNzc2OSwyMTIzMSwtMjM1NzIsMjUyMjYsLTI1MTQ5LC0yOTU1Niw0LDE4MzYyLDE1NDc4LDE2Mzc2LDE2MDU1LC0xNjQxMSwxNTY5NywxNTIyMywyMjIyNyw5LDQzMTMsODIyLDQzLC01NDIsMjUxLC0xOTg0LC0xMTg0LDY4MDYsOTEsLTI4MTUwLDI0NzQyLDI0OTY4LDIzMzkxLDI0MDEzLC0xNTI1NTUsNDk5OCwtMTM1NjMsMTAyNzIsLTE0NDAzLC0xMTUxMywtODU0OCwtNzAwMywtNTkwOSwtNjIzMCwxMTcxNiwzNTg5LDcwLDE0ODkzLC0xNTM2NSwtOTYxOCwtNTk0MywxMDkwMCwtMjQzMzQsLTg2MDAsLTU2NywtMTIwLC0zMzM2LC0yMzk3LC0zMjMsLTEyMzIsMzkzOSwxMzI2LC00MTgsLTEzNTEsLTQwLC03NzgsNjk1LC0yNTMxLC0yNjM5LC01MzAsMzQ4LC0yMTU0LDc3MSwtNTk5MywtMTA0MiwtMjgyNCw2NywtMzY5LC0zNDIsNzIsNTA1LDI3OTUsMTAzNDUsLTQzNzMsLTEyNTEsLTExMzUsMTU1LC05MiwtOTY5LDE3NTIsLTM3MjIsMjY3NTUsMjYzNjcsMTA2ODAsLTEzODAsLTgyMSw2MDMzLC05OTkwMgpFWlosOCw1MDgsOTE1NCwtMTU5MDAsMjE4OTgsLTI3MjQ2LDMxODMyLDM1NTI1LC0zODIzNSwtNjgyMzcsLTE3OTMsMzcwMTgsMjU5ODYsMTk2OTEsMTY1ODQsLTE2MjExLC0xOTc4NSwtMzc2MTEsMjAxMCwtMSwtNDAxNDQsLTI2MDY3LC0xODkxOSwxNTUyMiwxNDc5OCwxNzcyMiwzMjUyNiwtNjIxMDEsLTEwLDMyMDI3LDE3NDk0LDE2NTUyLC05Nzg4LC00NjE4LC0zNjUxLDU3OSwzMTIyMywtNzM4LC00MTA3LDEwODQ2LDE4OTk4LDIzMDQ1LC0yNTc0MywyNzMxNiwtMjg0NzgsLTM1MjM3LDYsMTkyNzcsMTY5MjEsMTc5NDQsMTc2NTcsLTE4MzEyLDE2OTQyLDE3NDcxLDI3MjI5LDksNDM1NywxMTY5LC04NjQsLTIyNSwtMTgwLC0xNTY5LC03NDksNDMwMSw4NSwtMjg5OTUsMjcyMDEsMjU1MjUsMjM4NDksMjQ5MDEsLTI1MjI1LDE1NDY2NSwtMTYwMjMsOTExOCwtMTM2MjcsLTEwNDgxLC04MDYwLC02NDg2LC01Nzk5LC02NDM5LDExOTE4LDE4NTQsMTI3LDEzMjkyLC0xMzg0MCwtNzA4NywtNDM3MiwxMjcwNiwxMTMyMiwyODI5OSwtMTkxOSwtMTI3LC00MzAwLC0yMTAxLC04MTgsLTEzMzEsMzc3MiwxMDQ0LC0xMTEwLC05MDMsLTQyLC0xMTI0LDEzOTksLTI2MTAsLTIwNzEsLTEyNjcsMzA3LC0xMDkyLDcyNiwtNDM4NSwtNjQ5LC0xMTg2LC0xMjgsLTM1LC01NTgsLTEyNiw2NjAsLTQxNjAsLTE1NzE3LC0xODM0LC0xNjAzLC0xNDk4LC0xODAsNTk3LC0xODgzLDE0MDcsLTE2NTI5LDIxNTkxLDE4NTU4LDE3MTAwLC0yMjkwLDI1MDAsMTE0ODQsOTE4LDEwMDc3NwpFWlosOSw1LDEwNDgwLC0xODE4MywyNTAzNSwtMzExNDUsMzYzODUsNDA2MDUsLTQzNjk4LC03Nzk3OCwxODg0LC0yOTcsLTIwOSwtMTEzLC02OCwzMCwtNSwtNjIsLTE1NjA0LC0xLC02MjYsLTE5NjksNTk3LDY3NywtNzAwLC04NjQsLTczNCwtNTQ2MzMsLTE3LC05ODU5LC01NzcwLDEwMTEsMTI0OCwyMzQyLC04MjA0LC00OTIsODMxLC0zOTcsMzQ0OCw1MTk1LDE1ODAxLDIxNDY2LC0yNTY3NCwyODY5MywtMjk3NDksLTQ5Mzc0LDMsMTM2MTYsMTM0OTAsMTY1NzMsMTc1MDMsLTE4NjgxLDE4NzE2LDE4NzM1LDQ3MTc3LC0yLDM3MTEsMjAwLDQ4NiwtOTMxLDM5OCwtMjQyMiwtMTAxMSw3NDgxLC00LC0yODcwNiwyNjAwMCwyNzM3OSwyNjYwMCwyODA3MiwtMjYyOTQsMjc4NDcsLTk3OTM3LDIwMjI2LC02NTQ2LC00ODE5LC0zMDAxLC0xOTc3LC03NTksMzg4LC0xOTkwLC02MjUsNDksODgxNiwtNzI1MywtNjY5NSwzNDEyLC0yODQsLTE3NTMsMzI5NiwtMjA5NTcsLTEwMiwtMjIwNywtMTg2MSw3MCwtODA5LDMyMzksMTA2MiwtMTA0MywtMTc1NSwtMjcsLTE5LDUyNiwtMjQ5NiwtMjQ4NiwtMjc1LDE5LC0xMzEyLDE1MjksMTEyLC03MjgsLTExODMsODQsODcsLTExNiwzMSw0MTMsLTIyMSwtMTksLTQ4NDEsLTE2MjYsLTE1NDIsNjAxLDk1LC02ODAsMTgzNywtMTE4ODIsOTM3OSwyMjgzNiwxNjE0NiwtMTI2MTAsLTEyNTcwLDExNTQyLC0xMDAwMSwxMDI1Myw1MzkxOQpFQVosMSwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwCkVBWiwyLDExLDUsMywxMiwtMTQsMTgsMTYsLTksLTMzLC04MTMsMTE4LDI2LDMxLDEwLDQsMjEsNDEsNjExMTksLTcxNzI1LDQzNyw2Njg4LC0yODU3LC0yNDYxLDI2MjUsMjg5OCwxNjUwLC0xNDU3OSwtNTA1MDcsMzIwLC00NTA4LC04OTYsLTEwMzYsLTQ5OCwxMjk2LDE3NzAsLTEyNzksNTM3MjcsNTA5NiwtMzY5OCwtMzYxNywtNzI1OCwtMTY0MCwtMTAyODEsMjE1MywxNDg4LDMsLTM0MDgsLTk5NCwtMjg0Niw1NTg4LDIwNDMwLDcyNTUsLTIzNjEsLTI4NTgsLTI4LC04NDUsODkxLC0zMzcxLDEzMzksLTE3MjQsMjEyMywxMjU5LC01OTc2OSwtMTMsLTE3NDksODA0NCwyNjYwLDQ1OTMsLTE2ODM0LC0xMTM3MiwyMjU3LC05MzkyLC0xODUyNSw4NjQwLDExMzc3LDUyOTUsNTc4MywxMDY3LC0yNTA0LDM1NTUsNzI2ODAsLTEwMjcsLTcwNDIsNTg0MiwxMzkwOCwtMTgyODgsLTI5NDgyLDcyNjAsLTExNTAsLTE1MzMwLDM4OSwtMTE2MjMsMzA0MiwtNzM4OCwtOTkwLC0xMTA5LC0zODEyLC0yOTcxLDExMzc3LDIxLC00NjgyLDE5MCw2NDYwLDE3NDYwLC0zNzAwLC0xNzM5MCwtNTkwLC0yNzAzLC0xNTkwNDYsMTUxNTAsLTY5MDIsLTk4OTIsLTgyMDUsLTYzNzUsLTExODAsLTI1OCwzOTExMSwtMjUsMjczMDQsLTcyMiw0OTkxLC0xMzM0OCwtNDU0LC0xMTE5MSwtMTAxMjAsLTc0MzAxLC0xMDMyMCwtNDc2OSwtOTQwLC02MzI2LDg1NiwyNTEzLDIwMDQsLTk5MTAsMTAxODYsNzczMSwtNDU0MTg4CkVBWiwzLC0xMSwyLDIxLC0yLDEsMCwwLDcsLTEyLC0zNDEyLDQzMywxODUsMTMwLDUxLDEyLDgyLDE5OCwtOTcyNjMsNDU5MzEsMjE0LC0xMDE1MCw0NzA2LDM5NTksLTM5MzgsLTQxMTksLTE0NTAsOTk5MSwtMTIyMjEzLC0zNjMxLDQ4OTksOTg2LDI0ODAsMTg5NiwtNDQ1MSwtMzM1NywxOTk5LDU4NTQ2LC0xOTg4LDQxNSwyOTU2LDcwNiwtMTExMzksNDEyOSwtMjAwNiwtNDIxMiw1LDUzMzIsMjE2MiwyMTQ3LDExMTEyLDE1NjIxLDE3NzA0LC04MjgsNzQxOSwxMCwxOTA1LC0yMzkxLDYwMzMsLTI2NjUsMjg2MiwtNDE2MSwtMzczNywtMjUwMzEsMzYsNDY1MywtMTExOTQsODI3NSwxNTE2NiwtMzg2MSwyMjEwLDI2NSwxODY4MiwtNjQ1NCw5MDc1LC0xNDg4LDI1NTQsLTMxMDksMTExMSw0MzI2LC0zNzA5LC01MTIzNSw4NDcsOTE4LC0xMTk1LDE1NDcsLTEyMDYxLC0yNjEwMCw4MDU1LDIyNjcsLTQ5NywtMTcxLDEwNDUsOTEwLC01NzkwLC00NjcsLTI1NDAsMzk0LDk1NSwtMTg4NywxNDYsLTc5MzQsLTIwNjYsMTI2NTcsLTExNjMyLC0zNTc3LDYwMTksMjMzMSwtMjIxMiw4MjcyOCwtMjYwNSwxOTUxOCw1MjM3LDUyMDIsMjgwMCwtODY4LDg0MSwtNDE2MzgsLTEzLDY5NDIsLTEzOTAsLTU2Miw0MjA2LDQ4MzksNDQ2NSwxMzI2LC0xMzMzODUsMTA4NCwtMjk5LC04ODQ5LDEwNTAsMjU2NCw0MTcyLDIyNzYsLTE1NzI5LC0yOTI0Miw0NjQyLC0xMjE2ODksNDM0ODA1CkVBWiw0LC0yLDMsMjcsLTQsMywtMiwtMywxMiwtMTQsLTMzOTMsNDMxLDE3MCwxMzAsNTAsMTQsODEsMTYxLDQyODQzLDczNDUsODU4LDQ5NzcsLTE5MDgsLTE2OTcsMTk4OSwyMzQxLDE4OTQsNDAxNiwtMTU1MTAyLDIwOTYsLTE5MzEsLTEyNjksLTQ4NywtMzg0LDIyOTUsNzYwLC02OTEsNTg3ODIsMzY2NCwtMjc2OCwtMzIzOCwtNjc0NSwtMzM2OSwtODE4Myw2NTQsLTEwMTEsLTcsLTE1Nyw3NzEsLTE5NTksNzIxMywyMDkwOCwxMDIwNywtMTQwNiwxMTY1LDExLC0yMTg1LDE2LC0xNzQxLDk0NSwtMTAyMSwxOTMyLDgwMSwtNTgzMDgsNzEsLTM0MzAsODEyOSw2NDE3LDkyODcsLTE0MzA0LC0xMDg2OSwzMDI5LC02OTI0LC0yMDYwLDM0NTksNTczNSwyNTEyLDM2MDksODc5LC0xNTY5LDE5MDYsNzkyMzYsMTA0OSwtNzU4OSw3MjIyLDE0MjU4LC0xODMwMiwtMzA1ODMsOTg4MywtMTkyNCwtMTA2MzgsLTM2MywtMTA3ODksLTU0NCwtNzgyMSwtNzE1LDEwOCwtMzY1MSwtMzU5Nyw2MzI1LC0yMDQsLTY2NzYsLTI0ODIsOTcwOCwxMzMyMCwtNzI1NCwtMTMwMzEsLTMzNjksNzQ2LDE5NTgyOCw3NTcsNTMyNzgsMjI1MSwxMzk5Nyw3NzY1LC01MTM2LDg5NjAsLTIwNzk3LDEzLC02OTkzLC00NzkyLC0zMjcxLDEzNTM2LDgzODQsMjgxMTMsLTc3MTMsLTU4Nzk4LC00OTkyNSwtNDY2OSwxODIxMiwtMTk5MjUsLTk5MjYsLTI5NzMsLTI2NjcxLDEwNDgzLC04MTQwLC0yMzUsLTExMTkyOCwtMTkwMDEsNDAyNTI3CkVBWiw1LC01LDYsMzMsLTUsNCwtMywtNywxMiwtMTMsLTMwNjQsMzkyLDEzMSwxMTgsNDUsMTQsNjAsMTI0LC00MzMyMywtODIzNDMsMzc0LC00MzYzLDIxNDIsMTc3OSwtMTY3OSwtMTY3MywtMjU2LC0zNDUzMSwtMTYxNjc4LC04NDU1LC0yNTg4LDkxMiwxNzU0LDIyNzEsLTcxNTQsLTE0MDQsNTQwLDc4MDY3LDQxMjEsLTQwMDYsMTY0LC00MTE4LC04OTQzLC00NzkxLDIyNDgsMTE4NiwtMTAsLTIyMjMsLTE1NjksLTU1NywxMTU2NywyNTIxMiwxNjgyNiwtMzgzNCwtMjgxLDE2LDQyMjYsLTY0NywxNzY0LC0xNTE0LDkxNiwtMzM4NCwtMjQ2NiwtNzQ1MTgsMjQsNzY2MiwtODQ5MSw0OTA0LDEwOTg5LC0xNzU3NSwtNDEwOCw3MjMsMTIyMDAsMjY3MCw3Nzg3LDM1MDcsMzQ0OSwtNDMzLDUwOCwyMTM4LC0zMzQ5LC02NDEyMiwtNjg3LC0zNDgwLDI0NDYsMTI4OTksLTI2NzI1LC0zNzUyOCw3NjM3LDIxMTMsLTc5NjAsLTQ4LC0xMDM4Miw4NDg2LC02MDc4LDE0NzAsLTcwMjgsLTM0OTksMjA4NCwxMjI5LC0yOSwtMjI1NCwtNjEzLDEyNzY0LC0zNjgsLTQ0NzcsLTUyMTEsMTQ1NDcsLTQ1MDYsLTE1MjUxMCwxNjEzMywtMzYxMiwtNzUwMCwtNjM5MCwtOTY4NCwtMTAwLC0zOTU4LDMxNzgxLDUwLDIyMzU5LC00MTQxLDQyMjYsLTExMzM1LC05MzEsLTEyMjEyLC00NzAwLC0yMzcyMSwtNzQ1MSwtNzU3OSwtMTEzNDMsLTE0MzgsNTA4NiwxNTQwNyw4MjY3LC01NjQ1LDUwOSwxMDIzMCwtMTE4Myw2MDc1MCwxMjUxNzMsNDA2ODQzCkVBWiw2LDAsOCwzOSwtNiw1LC00LC0xMCwxMSwtMTQsLTMwMTUsMzg1LDEwNiwxMTcsNDQsMTQsNDgsMTE3LDM5MjAsMTI3NDY1LDYxOSw3NTksLTgzLC0xMjcsMzI5LDUyOCw5MTEsMzgwMTQsLTU2NDQ0LDU5ODYsMzc2NiwtMTE3NSwtNTksLTc5MCw0NTY2LC01ODgsMzcyLDYyODM2LC01MzksMjE4LC0xMzU4LC00Mzk4LC02OTM3LC0yOTE0LC0yNjE2LC01NTA4LDQsNTcwMSwzNzg4LC0yODEsOTQyNSwxOTk4NSwxNDY2MywzNDEsNzI0MSwtMjAsLTQwNzksLTE0NTMsMTU3NSwxMTgsMzkwLDE0MjEsLTM1MywtNzQzMTQsLTI4MSwtNTQ1OCw3NTAxLDE1NTI3LDE5NDg1LC05NTI2LC05MDU1LDUyOTMsLTE4MjEsMTI4NzksNDc2LC00NDAsMzUxLDEwMzAsMTI5NCwzNjAsLTQ1OCwtMzkwNzQsMjQyLC02NDkzLDQ5MjEsMTcxNzgsLTIzOTkxLC0zMDkwNyw3MzIwLC0xNzgsLTkyNzIsMzIwLC0xMzY2NCwxNjg1LC05MTg2LDI4NCwtNDc4NiwtNDM4OSwtMTAxMiwyMTA1LDgyLC02NDI3LC01NTY2LDI0ODAxLDIzMjAsLTIwOTI1LDEzNzQ5LDE3NjM3LC02MzYsMTc4MjQsMzE1NSwyMzM3NiwtNTM0LDQ4MjYsLTQxODAsLTMwNTcsMTQwOCwtNDc1NzQsLTI4LDIxMDgwLC02NTgwLC0yMTE1LC05ODgsNTY5MCwtMzkyNCwtNDU3MSw5ODA1MywtOTE2MSwyMjQzLDY4NDcsMjE4LDM3OTYsMjg2NTEsLTg5MDIsMTQ2NTIsMTgzMDEsMTMxLC0xMjkzODcsNDU0ODcsMzk4MzYsNzk0MzUsNDM1MTI1CkVBWiw3LDEsMTEsNDcsLTYsNCwtMywtMTMsNiwtMTIsLTI5NzEsMzc4LDczLDExNSw0MywxNCwzNSwxMjksLTIzMDg0LC0zMjEwNTcsNDEyLC0yMTg5LDExNzYsOTU5LC04NDAsLTc2NiwxMzcsMTExODcsMjY2MDc3LDE2MSwxODA0LC0yODAsODU0LDU0NiwtMzA3LC0xMjA2LDYxOSw2Mjk1Miw3NDEsLTEwNTEsLTM0MywtMzQ1MCwtNzYwNCwtMjQwMywtOTQ2LC0zMDkyLC0xLDMwNTEsMTgzNSwtMTQsOTcxOCwxOTczMiwxNDgzMSwtMTAyNSw0NzgyLDMsLTY5NiwtMTI4NCwyMTI4LC03NDIsODczLC04MzEsLTEzNjEsLTU1OTg1LC01MSwtMTQyLC0xMTMsOTY4NiwxNDU0MiwtMTAxMzcsLTU1MzgsMjU1NCw0OTYxLDI0ODEsNDYzNiwxMjI3LDE5MDQsMjAwLDEwMTUsMTMwOCwtMTI3MywtMTYxNDMsNTUzLC00MTkyLDM0MDksMTEyOTIsLTE5NTAxLC0zMDQ0Niw4MzAxLDM4MSwtNjc0MSwtNzEsLTgxNjIsMTc3NiwtNzQyMywxLC0zMTk1LC0yNjY4LC02NjYsMTczNiw1LC02MzU2LC0zMTQxLDE1ODAxLDUyMiwtMTAxMzcsMjEzNSw3MzExLC0xMjA0LDY3ODAzLDIzMzAsMjc3NDEsMTIwOSw2MzEyLDQ5NSwtMjYzNSwyNjU0LC0yOTM2MCwtMiw5MDA0LC00Mzg5LC0xMjgxLDM1MjMsNTQyNSw2NjI0LC0zNjAwLC0yNjA0NiwtMTc0NzgsLTE2NjMsMzEwNiwtNTMwNSwtMTcxLDExNDg3LC04NTU3LDI0MTgsLTUzNDMsMjU3NCwtOTM0NDMsMTQzODcyLDE0NDg0OCw4NDA5MiwxMzUyNzUsLTE2MgpFQVosOCwtMiwyMCw1OCwtNSw0LC0zLC0xNSwwLC0xMSwtMTcyOSwyNTIsLTU1LDY5LDI0LDExLC04LDYzLC05OTgzLDI5NDQ3MiwzMjEsLTgyNiw1MzQsNDI0LC0zMTcsLTIyNCwyODcsLTE5MDg0LDI3OTk0OSwtNDE3MywtMjE5NiwxMjAsODIwLDExNjcsLTMzNTgsLTUyNyw2NSw2NTc2MSwzNjY5LC0zMjQ3LC0xMDA0LC00NzE4LC02MzcxLC01NjM1LDE1NDgsMzgzLC01LC0xNDE5LC02NTgsLTEwMjQsOTIwNiwyMTkyNywxMzI4OSwtMjc0NCwxMjcsOCwxNzIxLC0zNTUsNDE0LC01ODQsMTc3LC0xMjcxLC0xMTA5LC01ODkxMiw1OSwzMjgwLC0yMjQyLDQ0MDIsOTAzMSwtMTUwMjcsLTYxNDEsMTEyMSw0NTY3LC01NjAxLDc1OTksNTM1NiwzNzA0LDE0NDgsNzQ4LDYxNCwtNzIyLDUwODcsLTEwNywtNDQwMCwzNzAxLDExMjc2LC0yMDQ2NCwtMzI2NTUsODI3NCw1MDAsLTg5NTgsLTEwMSwtODYxNCw0MTk2LC02NTIxLDEyMywtMzI0MSwtMjg5NSwtNDgwLDQyNDYsLTUwLC00NDMxLC03NjAsOTI5Nyw1MTc0LC0zMzU4LC05OTMyLDM5NjcsLTI2MzIsLTMyOTY0LDk3NTUsMTMwNjEsLTM4MzAsLTE3MSwtMjUyNywtMTYwNSw3NzUsMTQwMjYsMjAsMTI2NzQsLTI5NDMsMjA3MywtMzE1NSwyMTE5LDEzODIsLTU3NDYsLTczMzA0LC0xODU5OCwtNTg5MCwtMjA1NSwtNzQ4MSwtMzYwLDQ0NDcsLTIzODMsLTU1MDQsLTYzNjEsNjc3NywtMTM1MDgyLDg2ODQwLDE2NTY3MCwxNzEwODgsLTQwODQzLC0zMCwyMDkKRUFaLDksNSwyOCw3OSwtOCw2LC01LC0xOCwtMywtMTcsLTE4MDcsMzA2LC0xMDMsNzQsMzAsOCwtMTUsNTksLTY0NTYsLTQxLDI3MiwtNDU0LDM1MiwyODcsLTE3MywtNzUsMzMzLC00ODYsLTQxLC03NDksLTgxLC0xNTUsNDIyLDQxMiwtNjk1LC00NDcsMTY5LDQzMjU4LDE0NzMsLTEzNDQsLTYyNywtMjk0MCwtNDUxNywtMjk0MiwxMDgsLTEwNDYsLTEsNjYyLDU2MiwtNDQxLDYyNjcsMTQxMTcsOTMxMSwtMTE3MCwxNzExLDAsMywtNTE1LDY3MCwtMzA4LDI0OCwtNDAxLC03MDMsLTM5OTI1LC01Miw0NTYsMTM4LDUwOTUsODE0NiwtODU2MCwtNDM4NiwxNTc4LDIyMjgsLTE1NDkxLDkwNDgsNjA1NSw0MTkxLDIwNjYsMTE1MSwzMzgsNzY2LDI0NCwwLC0yNzQ5LDE0OTUsNzUxMywtMTMyNDEsLTIyMjYxLDQ5ODAsNDYyLC04OTM0LDQ0NiwtNTkxNSwyNDUzLC02NDIxLC0xMjMxLC0xNDgyLC0xNjI1LC0xNTkzLDY1MTMsNywtNTU5MCw5Nyw4OTEzLDM0NzYsLTQ1ODQsLTI4ODAsMzY5MCwtMzEyMCwtMTM2NzksNDQ1MCw5NjUyLC0xMzU2LDE3MCwtMTMzNywtMTM0OSw0MTIsLTIyMTIsMTUsMTUxMjUsLTE5OSwyODkzLC0yNDQ2LDE3MjksLTMwNywtNDczOCwtMjE0ODcsLTg3NjksLTIxLDIwODUsLTQ4MjYsLTEwNzgsOTI5NSwtMzY4Myw2NzksMTk2NiwtMTY1OTIsLTgyNzA3LDcwOTc0LDg0OTU5LDUyNjA3LDQ2OTY0LDc5LDQ4NDM2LC0yNTM0OTIKRUJaLDEsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMApFQlosMiwtNzg1ODksLTcwNjY4LDQ2MDIwLC0zMzM0MywyNTEwNiwtMTg5NzMsLTE0MDE2LDk4NTcsLTYzNzA1LC04NzY0LDY2MCwzNjgsMTg5LDU5LDQ1LDE5Myw0MzEsMzU0NDMsMTE0LC0yNDIyNSwtMTIyNTIsLTEzMzA4LDgzMzQsMTA4NTksMTI5ODYsMjE5ODksMzM4NCw2MCwtNjA3ODksLTU1ODA5LC01NDg0Niw1NzAzMCw1OTkwMiwtNjEyMzYsLTU4MDA0LDYyOTQ2LDI1NTI3LDEwODY3LC05MDY2LC03MzI2LC04NTY2LDM4MDQsLTk0ODYsNTI1MiwyMDkzNiwtMjUsLTE3MTQsMzgsMTM4LDQyNTksODIzOCw0NzA5LDg2LDIxMTI1LDksLTk1MTQsMTA1OSwtMjkxOCwxOTgxLC0zMTE5LC0yODk4LDE1ODM0LC00NTE3MCwtMTgsLTMxOTUsNTU5OCwzNzM4LDM2MTUsLTg4ODksLTY0MDIsMjAxNSw2MTg0LC03NTk5LDc1MzIsODA0OSwzOTk4LDMyMzMsMzAyLC0xODE0LDMxODIsMzIxMjQsMjc1Miw3MzE2LC02NTgzLDE4NjEsLTczNzQsLTE4MzY1LC0zNjYsMjQ5MCwtNzk2NywxMzQ2LDI2ODU2LC0xMzcyNSwtMTQyMzcsLTEzODMsLTU5MzYsLTUwMzIsLTI4NTk5LC04NzY3OSwxMTYsMjM4MTUsLTIxMzI3LDE5OTc5LDIyMjE2LDEyMDQyLC0yNDg2OSwxMDI5MiwxOTg3NSw5NDU1MywxOTY4NCw0MDMwMCwtNTQ3NSw3NDM5LDU5OTYsLTE1OTMsLTI3OTUsMjU4NywtMTYsLTE0ODgzLC02NTM2LC0yOTQ4LDExMzg3LDE0NzksMjM0NDUsLTM3MDMsLTE2NzY0LDE0MzM4LDE4MzE3LDE0NDI0LDI0NTMsMjU3MiwxNzEyMiwtNTUxNCwxMTc1LC0xMzAwNCwtMjkyNiwtMTA5NzcsLTI2NDI5LC04MzY4NCw1NDYwMCwtMTQ4NTYsLTEwNzY3MSwtMjk5NjgyLC02ODY2OCw2MDkxMywzMzAwMTEKRUJaLDMsLTc4NTQwLC03MDY1Niw0NjAxNiwtMzMzNDUsMjUxMTEsLTE4OTc5LC0xNDAyMiw5ODY4LC02MzY3MiwtMTExMzUsOTgwLDUzOSwyODMsMTAxLDQ2LDI0MCw2MDEsMTI4MTI3LC0yMywtMjMzMjAsLTIwMDYsLTE3NTk0LDQ2MTAsMTQ5MDEsMTc1MTIsMjQ3NzYsLTU2Mzg4LDQzLC02Njg1NywtNjcyMTQsLTU1NzI2LDU2MDY0LDYwNTA4LC02NDI1MCwtNTUyMjgsNjA2NjMsOTYxNSwxOTQ5MiwtMTUwNDEsLTExOTgzLC0xMzcwNCwxMjU4MywtMjAzOTcsMTE1ODgsMjk0NTUsMiwtMTI4MTAsLTU0MDYsLTMyNzQsLTE0MjUsNzc1MiwtNjExMiwtMjcxNyw5OTQ0LDQ1LC03MDUwLDM5NzUsLTk5NjYsNDA3NiwtNjM4OCwtOTM2LDE4ODY3LDM3NTM3LC0xMzgsLTIwMzIsOTQwNSwtMTk3NTksLTIxODU1LC0xNTMxMywtOTcxNiwtNDYyOCwtNzc1MSwyNDAxNSwtMTI4MTksMjcyOCwtMzYyMSwyNTE2LC0zMzIxLC02MTQ1LDQyNzIsNjU1OTksLTEyNTUsMTE5NjYsLTgxNzIsLTE0ODQxLDY2OTksLTM0MjYsLTE3MDgsODczNyw2NjIwLC0xMjIxLDMxMjM3LC0xMjkyNCwyNzI2LC0zNCwxNzY1LC0xNDk1LC0yMjM3OSwtODgyNTEsODMsNDcwMTQsLTIyMjM0LC02NDc0LDMyMTMyLDMxNTc5LC0zOTUxOSwzOTU0LDIyMDAyLDExMDczLDIxNTc0LDY4MjksLTEwODMzLDU5Niw1MzQzLDI1MjMsLTU0MzQsMjE4ODEsLTQzLC0zNTE1MCwtNjg1NSwtMTE1MTgsNDQ5NiwtMjkyNiw3NDQzLDU0OSwtOTkwMjQsMjkyNDgsODQzMywtMTgzMSwxNjE3OCwxOTMxMiwtOTEyNiw4ODYxLC0xOTQyMSwtMjA2MTYsMjMyLDM2NTk2LDIxNTQzLC0yNDk3NiwyNjU5MCw1NzMxOCw5MjEwNiwxOTg4NCwtNDIwMiwtNTA5MTQsMTA0MDk2LDQxMjA1OApFQlosNCwtNzg1NTQsLTcwNjU4LDQ2MDE3LC0zMzM0NSwyNTExMSwtMTg5ODAsLTE0MDIyLDk4NjksLTYzNjczLC0xMTI4OSwxMDExLDU0OSwyODksMTAzLDQ1LDI0NCw2MjUsLTE0NTE2LC00OSwtMjM5NjYsLTE3Mzk2LC0xMDg2MSwxMDM3MSw4ODczLDEwOTQ1LDIxNDEwLDU1NzkzLDEyMiwtNTQ4MTQsLTQ3ODgxLC01NTI1NSw1Nzg2Myw1OTQ5NywtNTc2MTEsLTYwMTYxLDY0NDQzLDY1NDIsNDc4NCwtNDY0MywtNTAzNiwtNDE3MywxNzk3LC02NTcsNjI3LDE0NzEzLDQ2LDY4NTMsNDQ2NiwyOTQ4LDM5ODcsLTEyODksNTkzNSwzNTUxLDMwMzE1LDI5LC0xMjc3OSwtOTQ5LDE0ODUsMTAyOSwtMTIwNiwtMzIzOCwxNDgwOCw1OTgyNywtMTMyLC04MjU2LDM3NTYsMTYzMCwzMzUxLDc1NTUsMzc1LC05NzEsMTEwNTksNjEzMSwtMzUzNSwtNTczOSwtMjczNywtMjUzNiwtNTM2LDEyMSwxODU5LC02NzkyNywyMjAzLDE4MzY4LC0xNjUzNCwtMjI1NzksMTMyNjksODUyLC0yMzk1LDEwMzQ2LDEwNDY4LC0xNDcyLDQxMzUwLC0xOTE4NSwtNDU3NiwtMjk0OCwyOTMsMTk2NSwtMjI2NzksLTkyMjIwLDY1LDMyMzI0LC0yNjY3NCwxOTQzOCwzMTUxLDEyMjQwLDk3MTEsMTQ4OTUsMjAyMDcsLTIyMTA3LDQ2MzcsLTE1Mzk3LC01OTUsLTI2MjUsMTMxMywzOTgyLC0xMjExMCwtMTc2NDEsLTE2LC0xNDE0OCwtMjMyNCwtNjU1MCwxMDc5LC0xMjIyLC0yOTQ4LDk2NDEsLTIyMjIwLDI4NTIsNTczMiwtMjIwMiwtODcxMCwtODg0MSwtMTQ4NSwxOTksMzIyMiwtMTgwNDksLTc4NDcsLTIwMjgwLC0yMjY1MSwyOTUyOSwtMTA2NDcsMzc3MiwzMTA5OTAsLTI2OTY4LC03Nzc0LDQ0NjAyLDE4ODA3NSwtMjM0NDYsLTMwOTgxNApFQlosNSwtNzg1ODAsLTcwNjY5LDQ2MDIzLC0zMzM1MCwyNTExNSwtMTg5ODIsLTE0MDIyLDk4NzMsLTYzNjgyLC04MzgzLDY3MywzNDEsMTc2LDU2LDM5LDE4NSw0NDksMTQ1NTAyLDYsLTIzNzkzLC0zOTcsLTE4NTEwLDM4ODQsMTU0OTYsMTgwMTQsMjQ1MDQsLTY1MDY0LC04LC02Njk3MywtNjg1NjYsLTU1NDc0LDU1MzgzLDYwMDYxLC02Mzk5OCwtNTQyNzUsNjAxNzYsMTE2MTQsMjAxODQsLTE1NDAwLC0xMjMwNiwtMTQ0NDQsMTMyMDQsLTIyMjU4LDEyMjYwLDMwNjk4LC0yNSwtMTQ2NjAsLTYzMDYsLTQwNzIsLTE4ODEsOTM0MCwtNzEwMCwtMzM0NSw3MzU0LDE4LC02NjY0LDQ2MDgsLTExMjI2LDQ0NDIsLTY5MzUsLTQyNSwxOTI0NCwtMzY0MiwtMjYsLTEyMDYsMTEyMjEsLTE2NzczLC0yMDE4MCwtMTk0NDksLTExOTYyLC0yNzg4LC0xMDMyNiwtOTIzMywxMDc5LDE0MjM5LDMyMDgsNzEwMiwtMTgwNSwtNjk2OCw3MTU5LDkxMjI2LDYyMCw4NzMwLC02OTc1LC02MjAwLC04LC0xMDAzNywtMzE1MCw1OTcyLC03MDcxLC0zODIsMjYwOTQsLTk2MjAsLTQwNjcsLTEzOTIsLTg2OSwtMzc2OSwtMjU5OTgsLTc5MzQxLDgyLDQwMDA2LC0xNzg5NSwtMzM0MiwzOTg3MiwyOTkwMCwtNDgzNTcsNDc4MSwxNzk1NywtMTM1NTkwLDMxOTk2LC01NzEyLC0xNzM2MywtNzg0NywtNjU5LDIyMjMsLTc3MDgsLTk1OTUsLTE0LDg4ODgsLTU1MDgsLTc0OTUsLTEwMjk1LDYwOCwtMTM2MzYsLTMwMzIsLTMxODEzLDE3NzEzLDczNjUsMjM4NSwxMDEwNiwxNzk2OSwtMTg5MywyMzA5LC05OTYyLDk0OTQsLTEwMTk0LDk3MzYwLDkwNTg4LDYwNjMwLC02ODMyMCw1NTAzNiwtNzczNzcsMzkxODEsMjcwOTQsNjQ3MjYsMTM3ODYxLC00OTIwNiwtMTE3NTMwLDMyODA5MgpFQlosNiwtNzg1NzcsLTcwNjUzLDQ2MDEzLC0zMzM0MiwyNTEwOSwtMTg5NzgsLTE0MDE5LDk4NzEsLTYzNjY3LC0xMTAyNywxMDA2LDUyNiwyNzcsOTksNDMsMjQyLDY0MSw1MDQwLDYxLC0yMzkzNSwtMTUzMDgsLTExNzkyLDk1ODAsOTY4OCwxMTgxNSwyMTgwMyw1Mzg1OSw2OSwtNTQxNTMsLTQ4OTI0LC01NTUxNSw1NzQyMyw1OTE3NSwtNTY3NjksLTU5NTQzLDY0MDQ2LDE3NjUzLDU4OTksLTUzOTAsLTYwMTEsLTU5NTUsMTc0OCwtMzI1MywxMDU2LDE1MDI0LDEzLDYwNDQsNDI4NSwyMTY4LDQ5NTgsMzE2OCw3MTE2LDMwOTYsMjk0ODMsLTE1LC0xMzI3NSwtNjU0LDQwMiwxNDg4LC0xNjg3LC0yNDQ1LDE1Mjc0LC0yMzkzNCwzMiwtODQ3Nyw3ODIzLDEwODkwLDExNTQ1LDkzNCwtNDA4MiwzNTE4LDg0MDIsLTQ0OTI3LDE5OTE0LDEyNTQwLDg1OTAsNDgzMSwyMzQ5LC03MzIsNjE4NCwtMTI3NzksLTI4ODQsMTEzMDgsLTEyNzQ5LC00MzIzLC0xMDc2LC0xNDczMiwtMjc3Myw0MzA2LC0xMjkxNiwtNzM1LDMwNTUxLC0xNjE2NywtMTk2MDQsLTY0NzQsLTIwMDcsLTE4MTQsLTMyMDQyLC03NzAwNCwtMjM2LDE1ODMwLC0xOTY4NSwyODQ1MiwxNDgyMyw0OTM1LC0zNzQwLDE0NDU1LDE1MzI1LC0xNDg5ODIsMTc0NDUsLTEyNzE5LC03NDIyLC04NzY5LC00MzMyLDEyMTUsLTEyMzM3LC01OTQ1NiwtMTUsNDM2MTIsLTMxOCwtMTg4MSwtMTgxNDAsMTk1OSwtMzM5OTcsLTcwMjMsNzE3ODUsMTI5MzUsMTU4NjQsODE4MywtNDczNSwtMzcwOCwyNDI2OSwtNDIzNywxMTA4NCwyMDYxOCwtMTQ2MzAsNDUxMjIsNDg4MjQsOTQ5NzUsLTk4NTg0LC0xNzYyNywtMjc4MzUsLTE2MzAyNiwtNDAzNCwtMjUzNjcsMjkxNzIsMTMwOTA1LC04OTk1MywtMjQ2MTIsLTM2MDYyOQpFQlosNywtNzg1NjgsLTcwNjYwLDQ2MDE1LC0zMzM0NSwyNTExMSwtMTg5ODAsLTE0MDE5LDk4NzQsLTYzNjcyLC0xMDExNCw5MTgsNDY0LDI0Miw4NSwzOSwyMjAsNjAwLDYwOTkzLC0yNSwtMjM4NTcsLTkzNTQsLTE0NDYyLDczMTIsMTIwMDksMTQyOTgsMjI5MDYsNDMwNTksLTg3LC01MzExNywtNTI0OTYsLTU2MTQ0LDU2MjA2LDU4Mzk2LC01NTAwOSwtNTc3MTcsNjI4NjQsMTEyOTcsODQ1MSwtNjg2MiwtODI4MCwtODQ4MCw1NjQwLC04MTMxLDI2ODYsMTczNzgsLTM2LDI2MjUsMjk1Niw0MzksMjMyMiwzMzczLDIzNjQsMjU3MywyNTQ2MiwtNzYsLTE0MDQ3LDYyMCwtMzAyNiwyODk4LC0zMzgyLC0yNjQsMTcwOTEsLTEwMzU4LDgzLC0xMDY2MywxMzc5Nyw1MzUzLDQzMjcsLTE5MzEsLTc5MTQsMjY4MCwtMTY1NywtNzU5NDMsMjczOTksMjIzODUsMTI4OTAsOTY4NCwyODkzLC0zNDMwLDExMDcyLC01MDQzMCwtNzAsMTM3OTQsLTE3Mzg0LC04MDczLDMyOCwtMTE5NTgsLTc3NzYsNzk5NSwtMjE1MDYsMTczNCwyNzUwNiwtMTA3ODgsLTE4NzAyLC05MjM0LC01MTIsLTY3OCwtMzE2MzEsLTYyMTY3LC05MSwyMTExNywtMTYwNjQsMjYwMTUsMjIzNzksNjE5NCw4MTAsMjU5NTgsNzg5Nyw2OTgxOSw4MDI3LDIzMTQwLC0yOTMsNDg5MSwzMjQ3LC0xNTQxLC05MjA2LDYyODcsLTE3LDkxMjksNzExNyw3OTU3LDU1MTEsLTM3OTIsMTMzNzcsLTEwNTcwLDExNDc5NywtMzE1MiwyNjg1OSwzMDgxMSwtMTc5MTcsLTE2MDc4LDMwNjIwLC0yNDY0OSwzMzM3NiwxOTE3NiwtMjcwMCwtMzU3MjIsMTUyNzAsLTM3NzUxLDM2MDQzLC02MjEwMywtMTMxNTE1LDIwMjEwMywzOTI0OSw1NzA5MSwxODg2NTAsOTQ3NzEsLTE0OTI0NCwtMjQ5NTMsLTg2NDgyLC0yNTkzNjEKRUJaLDgsLTc4NTcxLC03MDY3OSw0NjAyNCwtMzMzNTEsMjUxMTYsLTE4OTg0LC0xNDAyMyw5ODc2LC02MzY4OSwtODA4Nyw3MDYsMzM1LDE3MSw2MCwyNywxNjUsNDc3LDEwMDAyNSwtOCwtMjQwODMsLTUzMzgsLTE2Mzc1LDU3MTksMTM1NTksMTU4ODYsMjMzMjksLTgxNzcsLTE2LC01OTUwMCwtNTk4NzUsLTU1NjM1LDU1NjYwLDU5MDIxLC01OTEzNiwtNTU5NDksNjE1ODAsNTg5MiwxMzQ5NiwtMTA0NzQsLTk4NDIsLTEwNjczLDk1NzIsLTE0MTc0LDcwODksMjM4MjUsMCwtNTY0OCwtMTUzMCwtMTYyNiwtNDYyLDQzNDcsLTMyNTQsLTExMCwxNjQzNSwtNzEsLTEwNDI2LDI1OTQsLTY5MjEsMzY0OCwtNTA0NSwtNDAwLDE4MDczLC0zMDM2NCwyMSwtNTcyNywxMjc2MywtMjMyNiwtNTM5MiwtMTAxNzksLTk3NjEsMTM1NCwtNTUwOCwtNzU2NjcsMjc2NTksMjc0NTEsMTQxNDEsMTE2NzYsMjA3NSwtNTIxNCwxMTU0NSwtMTQ2NjQsMTIyMywxMTI3NCwtMTQ2NDIsLTMzMzUsLTMxOTgsLTEyMDQ1LC05NTU1LDY1NDUsLTI1MDk2LC0xNzA3LDIzNjAzLC02NDIzLC0xNjkwMCwtNzYwNCwtMjQ3MywtMjY1NiwtMzE0ODEsLTYxMzIwLC0zOCwyNTM0MiwtMTI2NTAsMTYzNjYsMzIwNjMsMTQyMzksLTE5Mjg3LDIzNzA0LDczNTEsLTk4NTIsMTk2MzUsMTg3NzMsLTcxODQsNzk2LDYxNiwtODAwLC05Mjg1LDUzMTkxLC0xOCwxMDEyNSwzODEzLDU5NjIsLTE5OSwtMzIxLDE4MTk0LC0xMTg4Miw4MTk2NSw4ODIxLDI2MzEzLDI2ODkyLC05OTk1LC03NDE4LDI3NDIyLC0xNjA3OSwyMjEyNSwyMDUwNiwtODU1LDE5NDg0LDU2NDEzLDU1MDcsLTE3NTY0LC0yMDE4MywtMzc3MywzOTAzMiwyMDA1MywtMjQ4MTY5LDE2ODE2OCwtODAwNCwtNzUxMjMsLTM1NzUwLC05ODQ2LDEzNTg0NiwtMzA5OTgxCkVCWiw5LC0xNjE5Myw1MzMsLTM1NCwyNTQsLTE5MSwxNDUsMTA4LC03MywyNTUsLTQ0NDM0LDQ0MzIsMjUwMCwxMjI1LDMwNiw0NjQsMTQyMSwzNzcwLDMzMzUxLDQyLDYxMTksNjA4NSwtMTMxMSw3Niw0NjI0LDczNTYsMTM3NjQsLTE4MTMxLDg5LC0xNDA4OCwtMTYyMzUsLTE0MDEwLDE0OTU1LDE2ODA3LC0xODQ5MSwtMTYxMTUsMTgwMDAsMzExNCwyNzA3MiwtMjI3MDgsLTE5MDY0LC0xNzUyMCwxNDkwMiwtMTU3NjcsMTEyOTcsLTY2NDUsMSwtMTQwMCwyOTEsNzIyLDE1MDUsMTU1MCw1NSw1MDYsMTUzOTQsLTE4LC03ODUwLC0zMTc1LDc3LC05MTgsLTIyNCwxMTY1LDI0NDksLTE1ODAyLDEwNjEsLTUyMjEsNzE0OSw3MTEsLTgzOCwtMzk1MCwtNTI4NSwxNTA5LDMzNDMsMTYyOTg5LC01MjY4NCwtMzMyNTcsLTIzMDA4LC0xMTEyNywtNTY2MywtNzUwLC0xMDYwNCwxNTgzLC0zNjQsLTI0NTEsOTYyOCw3NDM3LC04MTA5LDU2MDEsNjA3MywtMjMxNywzNDI3NSw2NywyMTAxMCw0MTQyLDI1MTE0LDIxNjIzLC0yMDcyOCwtOTU5MSw0NDk1LC00NzczMiwxLDM1NzA4LC0yNjUwMiw2MDk2LDQ1NzEsMTQxNywtOTA5MCwxMDgxNywzMzY0OCwtNzM2NiwxNjQ2NSw4OTUyLC05NjM4LDM5NjcsLTMwOTQsMzYxLC0xNDczLC0xNDMxMCw1LC01NTg0MSwtMjQ1ODQsLTIyMTQwLDg2ODAsLTI0MDQsLTU3MDMsMTE3MDksNTA3NjQsLTEzNTM4LC0xOTMyNiwtMTQyNzEsMTI0MTgsMTY1NzMsLTE2MjQ0LDEwMjYxLC00NTUxLC0yMDY3NiwtMTQzNzAsLTEyNjQxLDIxOTIwLDEwNjcsLTI0MzQsLTIwNzg4LC0yMDc4MywyMTQ1LC0xMzUzMiwtMjY2MjcsOTU0MTYsMzA5MjAsLTcyMTUwLDE5Njc0LC03MjM4NSwtMjI0NzIsLTU5NDE0LDEwMjkzMQpFQ1osMSwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwLDAsMCwwCkVDWiwyLC00NjA4NCwxNTM3LC05OTMsNzEyLC01MjYsMzg1LDI3MiwtMTc4LDczMSwtMzM1ODYsMTEyOCwzMzAsLTIyMiwtNzA5LDEyNjMsMjE2Myw0ODM1LC0yMDYsMjksLTk1NiwtMTY1NiwtMjI1MywzMDU5LDQyMDUsNjQ0MywxMzUyOSwxNDk5OCw2OSwtMTI3MzksLTE0MjQwLC0xODE1OSwyMDI5MywyMTk5NSwtMjIyMzUsLTIzMzk0LDMwMTU0LC0xMjA2MywzMjA2MiwtMjc1NTcsLTI0MDg1LC0yMDIxNSwxODc2NywtMTQxNjMsMTE5OTYsLTE5NDU5LC01MTU2OSwzMjUyLDI1NzEsMjMzMCw4OTAsLTUxNTEsMjk5LDI2MjUsMjMwMjEsLTUsLTExOTgyLC02NDEyLDQxNjcsLTI1MDYsMTc1NSwxNTAwLC0xOTI4LC0yNTA1MywtMTEwLC02NDk5LDYzMTUsNzkzNCw1NzE5LDMxMzEsLTE2ODMsMzExNiw4MTYzLDE1MDE0LDU5MiwyNzEsMjAwLDI5NiwxNzIsLTM0MSw3NjksODc3LDE5Miw0ODIwLC0zOTQ5LDE2NjYsLTUwNiwyMTUsLTMxMzEsLTMzNywxMjY5LDMyMCw0MTQ3MiwyMzgwNiwyMzM1MywyNjU0NiwtNDYwOTMsLTE1NzE4LDI0OTg2LC0yMjE3OCwxOCwtMzAwMzEsMjI5MTcsLTE3NzMzLC0xOTE5MCwtMTk4NDMsMTU1ODYsLTExMTY4LC0zNjE2OSwtNTg0NiwxMjA1MSwxMDM5MiwtNDAyMSw1NjYsNjI3LDM1LC00OTc0LC04MjQyNywtMjEsMTU1OTgsLTU1MzcsLTY4NzcsLTI5NjksMzY1NSwtMTU1MzUsMjY4LDM2MDMsOTQ4Miw4MjMyLDIzMDAsNTQ3Miw2MjQ5LDQxNjEsLTUwMzEsLTE2ODEsLTUxMiwtNzg3MiwtNTUwMiwtOTUxMCwtMjA0MCwyOTA4LC0xNjU4OSw5MTQwLDgxNTAsNzE4LDE3MjU2LC0zOTIzMCwtMTIxMzcsMzgzNzksLTExMDczLDM3OTA4LC01MjY0LC0xNjIxMiwtNDA1OTAsLTQwMjc2LDMyMjM3NApFQ1osMywtNjg1NDcsMjI1NiwtMTQ3NiwxMDY5LC04MDUsNjA0LDQ0NSwtMzE2LDExMTEsLTI5OTYyLC03MzMsLTkyOSwtMTEwMiwtMTM3NywxODM4LDI3ODMsNTg5OSwtMzY2MywyNSwtNTM0OCwtNDczNSwtMzg2NCw0NDg4LDUwNzIsNzI3OCwxNTAzOCwxNzg5Miw2MiwtMTQ0MDIsLTE1NTY2LC0yMDAzNSwyMjQwNiwyNDE3NSwtMjQ0MDAsLTI1NzIzLDMzODMyLC0xNTkwMCwzNzI1MSwtMzIwNjUsLTI4MDA1LC0yMzM1NywyMTk2NCwtMTYxMzcsMTM5NjgsLTI0NzQyLDcyMDkzLDMzODcsMjYyMSwyNDkwLDU2MywtNjQ0MiwtODIsMjg5MSwyNTE3MSw5LC0xMjIwMiwtNzY3OCw1MTkzLC0yOTg1LDIwMTcsMTM1NiwtNTEzNiwtMTIwNDksMzA4LC02MzgwLDU2MDksNjU2Miw0NTM1LDQ1NjAsLTg1NSwyNDc2LDkyMjQsLTM2NDU3LDE3NzEyLDExODIyLDc3NDgsNDIwMSwxNzU3LC02OTEsNTEzMiwtNzg4NiwyMDEsOTkyMCwtMTEwMTQsLTQ5MzcsNDE1OCwtMzkxLC02MDU5LDE5NzIsLTg0MDMsLTE5MCw0MTM4NCwzMjA2NCwyNDY5NSwyNTkyNSwtNDg5NDEsLTE1MTUwLDQzMDIyLC0zNDYwLC05NCwtMjkwMDksMjM3OTIsLTE1NTAyLC0xNDU1MSwtMTM0MzUsMTQxNDcsLTkwMjMsLTQxNjk2LC0xOTQwNywxMjY4MSw2MDA3LC0zMzQyLC0xNTQ2LDE0ODYsNzg2LC04MjQzLC0yMDMzMiwtNSwxNzA5NCwyNzYwLDIzMzYsLTMxNDEsLTMzNywtMzI3NSwtNDgxMywtOTEzMCwtMTIyMTQsMTE2MzMsMTMzMzYsLTE3NTM0LC0xNDQ4NSwyNDcwLC0xNTc2NSwxMTI4NCwxNzA4LDIyNTcsNjQyMywtMTczNCw4MDY2LC0xMDE1MywxMjM5LDc2NzAsMTYwLDU0NzYsLTIxMzI3LC0zMDU3NSwtMjAyOTMsNDM3NzcsLTIyNTE3LDUyNjg0LC00MTU2LDUyODQ0LDEzNjUxOSwtNTA1MDIsNDU5NjYsLTI4MTIyNQpFQ1osNCwtOTEwMjQsMzAwOSwtMTk2NSwxNDI0LC0xMDc0LDgwNyw1OTYsLTQxOCwxNDY5LC0yNjM3OCwtMjU4NywtMjE4NSwtMTk4MSwtMjA0NSwyNDEyLDM0MDMsNjk2NywtNzA2MSwyMiwtOTczNCwtNzgwNSwtNTQ3Nyw1OTE2LDU5NDQsODEyMiwxNjU1OSwyMDc3Miw1NSwtMTYwNzEsLTE2OTAyLC0yMTkxOSwyNDUyNiwyNjM2NSwtMjY1NzQsLTI4MDYwLDM3NTIwLC0xOTc0Nyw0MjQ1NywtMzY1ODgsLTMxOTM5LC0yNjUxMiwyNTE3NCwtMTgxMjQsMTU5NTIsLTMwMDM3LC05MzA0MiwzNTM3LDI2ODIsMjY1MCwyNDEsLTc3MzgsLTQ2NCwzMTYyLDI3MzU3LDI2LC0xMjQxOCwtOTAwOCw2MDkyLC0zNTQwLDIyODgsMTIyMiwtODMyOSwtNDI2NTAsLTE1LC01OTU2LDU4NjQsMTA2NTQsNzY4NCw0MTExLC04MTQsNDEyNywxMDY4MCwtNDA5Nyw4MDYxLDQ5MzcsMzQ2MywxNzk1LDkzNSwtMzI1LDIyODgsLTE0NjQxLDI4Nyw4MDUxLC04MTcyLDIyMzksLTk1NywtMjM3LC02NjA0LC0yMTUsLTUyNTUsNDQ0LDM0NTQxLDM3OTE1LDI5ODI1LDMyODMxLC01ODQ0NSwtMTk1MDUsNjQwOTksLTkyNzgsLTEsLTIzMDI0LDE2OTA1LC03NzM2LC0xMjcxNSwtMTY0ODUsMTI0MzksLTIzNzYsLTM1NTQxLDQ0OCwxOTY5MiwyMDE4NiwtNTk5MywxNzM4LDM2NSwxODksLTcyNzQsLTMyNTA0LDAsOTE0MCwtMzk0MSwtMjA0NiwzMTgsLTYyLC0xMjMzLC00NjI0LC0yMjI4NCwzNTE3MiwyMjYxMyw2NjI0LDk5NTgsNjA4MywxNjc3Miw1OTcsLTY4ODAsLTYwNDEsNTU3MCwtNDc5LC0xNzgxMSwtMjE2MywtNDg1NiwtNTk4Niw4MDQ2LDc2NDIsMTMxNSwtNDIxNywtNTczNDcsLTI2MDE3LDM2NjUyLC0xMDQwNywzNDE4MSwtODg1OSwxNTg5OCwzMTY4NSwtNDY1MTUsLTEwMjEwLC0xMjI5NSwzMDc4NjkKRUNaLDUsLTExMzUwMiwzNzU3LC0yNDUwLDE3NzYsLTEzNDAsMTAwOSw3NDQsLTUyMCwxODM5LC0yMjc4NSwtNDQ0MCwtMzQ0MiwtMjg2MCwtMjcxMywyOTg3LDQwMjEsODAzNCwtMTA0OTcsMTksLTE0MTIzLC0xMDg4MCwtNzA5MCw3MzQ1LDY4MTQsODk2NCwxODA3NywyMzY3Nyw0NywtMTc3MzgsLTE4MjM0LC0yMzgwMiwyNjY0NiwyODU1MywtMjg3NDYsLTMwMzk2LDQxMjA4LC0yMzU5MCw0NzY1OSwtNDExMDUsLTM1ODY4LC0yOTY2MSwyODM3NywtMjAxMDMsMTc5MjksLTM1MzQwLDE0Mzk4MCwzNjc1LDI3MzUsMjgxMywtODUsLTkwMzAsLTg0NSwzNDIyLDI5NTI5LC0xMSwtMTI2MjYsLTEwMzc5LDcwMjksLTM5MzksMjYxOCwxMDU4LC0xMTU0NCwtMzA2MzIsMTU5LC01ODcwLDUyMDAsOTQwNyw2NTk4LDU0NjMsMTIsMzUzMiwxMTcyOSw3NDE3LDI4NTgsOTQ2LDk2MSwyMTksMjg2LC0yNjIsMTUyMSwtMzU5MiwzMTQsMTAyODgsLTkzMTAsLTEyMzIsMjUwMCwyMzUzLC02MDk2LDIzNiwtNzU4LDQ4MCwzNDMyMCw0MjM3MCwzNzMzNSwzNzY3OSwtNjM2ODIsLTIwNTc3LDg1OTM5LC05NDk2LC00OCwtMTU2MzgsMTA5NTMsLTYzODcsLTEwODYzLC0xMTkwNiw5MjE2LC0zMzYyLC0zMTcxMSwtMjMyNzEsMjM0MjcsMTQ1NzMsLTgwMzIsMzMwLC0yNTAsODEzLC04OTI4LC0zNjc5MiwtMjEsNDY1NiwtNTI0MywtNDA2NiwtMzExLC0xNjYwLC01OTQ4LC0zMjA5LC0zODk3MiwtNjc2LDExNTE4LDcxMjMsLTc3NDAsLTU4ODMsLTExLC05MDU2LDQ0OCwtODgyNiwxMjc0Myw4ODIyLC0xMjkwOCw1NjU3LC0xMjUzNCw2MjExLC03ODE4LDE3NDM5LDMwMTYsNTM5MywtNDcyMDEsLTM2MzY2LDQzNDE2LC00ODIxOCw0MTk1MiwtODk1NSwxMzU5OCwzMjQsLTMzOTUwLDIxNTI2LDQ2MDY2LDM1MzQ4LC0yNzg5NjMKRUNaLDYsLTEzNTk4MSw0NTExLC0yOTM4LDIxMzEsLTE2MDksMTIxMiw4OTUsLTYyMiwyMjAyLC0xOTE5NywtNjI5NCwtNDY5NywtMzczOCwtMzM4MSwzNTYyLDQ2NDIsOTEwMCwtMTM5NzMsMTUsLTE4NTEyLC0xMzk2MCwtODcwMCw4Nzc3LDc2ODMsOTgwNSwxOTU5NiwyNjU3Niw0MCwtMTk0MTEsLTE5NTY3LC0yNTY4NiwyODc2OCwzMDc0MywtMzA5MjIsLTMyNzM1LDQ0ODk1LC0yNzQzNSw1Mjg2MiwtNDU2MjUsLTM5Nzk4LC0zMjgxMCwzMTU4MSwtMjIwODIsMTk5MDQsLTQwNjMyLC0xNTE5NzIsMzgzNCwyODAyLDI5NzcsLTQwMSwtMTAzMzEsLTEyMjEsMzcwNCwzMTcxNywtMjEsLTEyODAyLC0xMTc0MCw4MDY4LC00MzQ1LDI4NzksOTUwLC0xNDc0OSwtMjA5MjksMTE5LC01Nzk5LDQ2MTgsODQ4MCw1Njg2LDY2OTgsODQ1LDMwMzMsMTI4MjAsLTE0MTQxLDk0MDYsNTE0NSwzNzY1LDE1NDEsODMwLC0zOTksMzM4MywyOTA0LDM1MCwxMzUzMCwtMTI5OTksLTU1ODUsNjM4MywyNjYyLC03NDg3LDE1MjIsLTQwMDgsMzQ0LDMzODIyLDQ4NjU3LDQxMjMxLDM5NzIxLC02Nzc3NywtMjEwMjUsMTA1MzkzLDIyLC0zOCwtMTIyMzksODU5NywtNDQ3NSwtNzE5MiwtNjQ5OCw1OTE3LC0zNTA5LC0zMjQ0OSwtMTI5ODYsMjQ5NTcsMTU1MDUsLTc5MDQsMjgyLDEzMDQsMTI0MCwtMTAyNzcsLTY1NzA5LC04LDE0ODUzLC0yODI1LC00MTIxLC0xODA5LC0zMjUsLTk4OTAsLTQyNjksLTMwNzQ4LC01MTY2MCwyNTk4LDE2MDY4LC0zNDgxNywtMjQ0NTYsLTE0NDU3LC0zMTU0MSwxOTI5NywtMjQ2OCwxNTA2MCwzMTg4LC0xNDExNiwtMTAyMTQsMjMwMSwxMTMsMzY1NiwxMjQ2OCwxNDAzLC00NDk0LC01Njk4NCwtMzE0MjAsNTI5MDEsLTI0Mjk1LDQyMTYzLC0xMjY1LDIyMDA1LDQ5Njk5LC00MjM1OCwtMjg1NTgsNDA1MiwtNjA2MDMsLTU5MjcwLC0yNDQ4OTcKRUNaLDcsLTE1ODQ2Myw1MjYxLC0zNDIzLDI0ODQsLTE4NzYsMTQxNCwxMDQ0LC03MjQsMjU3NiwtMTU2MDcsLTgxNDgsLTU5NTUsLTQ2MTcsLTQwNDksNDEzNiw1MjYyLDEwMTY4LC0xNzM5NCwxMiwtMjI5MDQsLTE3MDM0LC0xMDMxNCwxMDIwNyw4NTU1LDEwNjQ4LDIxMTE1LDI5NDk5LDMzLC0yMTA4MSwtMjA5MDAsLTI3NTcyLDMwODkwLDMyOTMyLC0zMzA5MywtMzUwNzIsNDg1ODIsLTMxMjc4LDU4MDY3LC01MDEzOSwtNDM3MjYsLTM1OTU4LDM0NzgzLC0yNDA2MSwyMTg3MiwtNDU5MzUsMTkyNjk2LDM5NzMsMjg1OSwzMTQzLC03MjYsLTExNjI0LC0xNjAyLDM5NjksMzM4ODYsLTI0LC0xMzAyMiwtMTMwNzksOTAzMywtNDkxNCwzMDE3LDY5NCwtMTgwMjksLTI2MjEzLC0xMjQsLTU2MDIsNDM2OSw5NDE2LDYyNzYsNzI1MSwxMzcwLDMzMTgsMTQwMTcsLTQ2NzQsNjI0NCwyNjYwLDIyNzEsNTc2LDQ5OCwtMjg0LDI2NTMsLTE4NTUsMjQxLDE0NjIyLC0xMzYxNSwtNTIzNyw2NDU4LDM2MzcsLTgzODAsMTU2MCwtMjUxOCw3ODIsMzA4NDMsNTQ1NDgsNDY3NjQsNDQ0MzksLTc0NDcxLC0yMzE0MiwxMjY0MzEsODg4LDM2LC02MjA3LDM0NDYsLTk1LC01MDgwLC00OTgwLDQ0MjQsMTIxLC0yOTUxOSw5NDM1LDI4NDk0LDIyODI2LC04Nzk5LDIyODMsMTY4MSwxMjMyLC0xMDU4MCwtNjE3NjUsNyw2NDUwLC00NTgzLC01MTE3LDE2MTksLTE5MzAsLTU1NTAsLTQ2OTUsLTIzODUyLC0xODkwMSwxMjg3MSwxNDgwMSwtMTkzMjcsLTE0Mzc3LC0yMDIxLC0yMTY0OCwxMTgzNiwtNTkyMiwyMjMwLC04OTgwLC0yMTI1MSwtMTc2NDUsMTMzMjEsLTcyMTYsOTYwOSw4MzUzLC0yMDc3LC0zNDI1LC04MjcyOCwtMzM5MzksNTE2MzQsNDM1LDI5NTc0LC00NzM4LDgyMzIsNzU4MywtMzcyNDUsMTQ2NjIsNjg3NzQsNDE4MDMsMTQwMTQxLC0xMTEyMjMsMTQzMDAzCkVDWiw4LC0xODA5NDYsNjAxNywtMzkwNywyODM1LC0yMTQxLDE2MTMsMTE5MSwtODE3LDI5MzYsLTEyMDIzLC0xMDAwMywtNzIxNSwtNTQ5NiwtNDcxOCw0NzEyLDU4ODYsMTEyMzYsLTIwNzgxLDgsLTI3MjkwLC0yMDA5OSwtMTE5MjcsMTE2MzMsOTQyNiwxMTQ5MSwyMjYzMywzMjMzMCwyNiwtMjI3NTgsLTIyMjQxLC0yOTQ1NSwzMzAxMSwzNTEyMywtMzUyNzMsLTM3NDA4LDUyMjcxLC0zNTEyOCw2MzMwMywtNTQ2NzMsLTQ3NjYzLC0zOTExMSwzNzk4OSwtMjYwNDEsMjM4MzUsLTUxMjE4LC0xMTIzMzYsNDEwMywyOTE4LDMzMDQsLTEwNDMsLTEyOTI3LC0xOTc4LDQyNjIsMzYwNTgsLTQ1LC0xMzE4MywtMTQ0NDksMTAwMTUsLTU0MTIsMzM1NSw0NzksLTIxMjIxLC0xNjg4MiwxMjYsLTU0OTIsMzc0OCw4NTAxLDU0MzcsODQ5NiwyMTY1LDI4ODEsMTUxMTMsLTYzNDYsNTczMSwxOTUwLDE4OTgsMTY4LDMzNSwtMjkzLDI4OTIsLTUwNjgsMTUxLDE3NDY4LC0xNjE5OCwtODgzMSw5MzQ0LDU1MDEsLTkwNjEsMjUzMSwtMTQ4NSw4NTQsMjk4MTQsNjA0NjEsNTI4NTYsNDgxOTcsLTc5NzMxLC0yNDA1MSwxNDc1MzYsNDkxMiwtMTAsODIsLTEwMTUsMjMxOCwtMjg3MywtOTExLDMwODgsMTk2NSwtMjgwMzIsLTYyNDIsMzE0NzUsMTkyNzYsLTEwMDYwLDEzMTIsMTExOCwxNzkzLC0xMjY2MywtMTI1NDYsNCwtNjUzMywtMzEwMywtMTk4MiwzODc2LC02NzkyLDIzMDAsLTU4MDMsLTM4MzMyLC00Nzg1LDE4MjMxLDE0NzUxLC0xNzk4NSwtMTYyODMsMTgzNywtMTQzNjEsODQ3NSwtMTE3MDQsMzExLC0xMzUxLC0xNTg4MCwtMTI5NSwtMjI2LDg3OTAsLTQyNjksOTc4OCw0ODcsLTExMDE4LC03OTU2MiwtNDgyNzUsNTI3NzcsLTI5MDUyLDM1NjQ3LC0xMDg3MiwyOTk2NSwyNjA2NSwtMjU1MDUsLTE4Njg1LDExNTEsLTU1OTc3LC0zNjk3OCwxNDA1MDQsMjQ1MzU0LC0zMDMKRUNaLDksLTE4NDc2MSw2MTExLC0zOTY5LDI4ODUsLTIxODIsMTY0OCwxMjIzLC04MjksMjk4MywtNTM0NSwtMTEwNTgsLTc4NzcsLTU4ODgsLTQ5MzYsNDgwNCw1ODczLDExMDM5LC0yMjMxNiwzLC0yOTIxNSwtMjEyOTEsLTEyMzUzLDExODQ4LDkyMTIsMTA5MjEsMjEzNDUsMjc1OTIsMTEsLTIwMTc5LC0xNzQ5MCwtMjI0NzEsMjQ2MzMsMjU1OTcsLTI1MjkzLC0yNjgyMCwzNTc4OSwtMzY2NjksNTQxMjcsLTQ2ODE0LC00MDgwNywtMzMwNjQsMzMxOTUsLTIxNjQyLDIwNDk5LC00NTY1Niw0MiwzMjA1LDIxNTgsMjc2NSwtMTk0OSwtMTMxNTIsLTMwMzUsMzYzOSwyOTU5NSwtMSwtNTc3MSwtMTI5NDUsODgwNiwtNDM3NiwyMTk3LC0xMDQyLC0yMzkzMiwtMzgxNzIsLTE1OCwtMzI2NSwyMzEzLDk3NzksNjI0OCw3Mjk5LDI2OTAsMzUyMSwxMzI5NCwtMTA1MDAsNzczNSwzNDYwLDI5NTIsNzI2LDY4MCwtMzEsMjM3OSwyNTAwMSwtMjEwMywxMjc3NSwtMTE4NjIsLTIxNTcsNjE2MCw0Mjg5LC04NDM3LC03MjgsLTUxODUsLTE1NDgsLTE4ODAzLDQ1MTE1LDMwOTg1LDI0OTA2LC0zNzExNywtMTExNjAsMTQ2MTk5LDQxMTk0LDM0LDMyMjM2LC0zMDAzNywzMDE2MSwyMzQzMiwxNzQxMywtMjE0NDcsMTU3NTYsMjA3MDQsMzEyMjcsMjcwOTEsMjkwOTgsLTgwNTksMzcxNCwyOTYzLDY0MiwtNzY3MCwtMzA3MTAsLTgsMTk5NSwtNTA0MywtNjA3MCwxMjczLDQwLDE0MjIsLTkyNTMsMjUzMywtMTc1ODcsMTQ1MjIsMTkzMTYsLTE5MjM0LC0xNTkxOSwzMjg0LC0yMTAyNCwxNTMyMCwtMjY0OSwtMTAwOTEsLTEwNDYwLC0xMDkwNywtMzM1MTMsMjU5OTgsLTEzOTYwLDI3MzY2LC01NTkzLC00MzY1LDQ3MywtMTAxNTM1LC0yODM5MiwzMTc3OCwxOTgxMiwxNjQ4NCwtNTMxNCw3MDU0LDEyOTYwLC0xMzEzMyw3MDQ4LC0xMTkyNCwxMTI4MiwtMjg5MjMsLTYyMzIsMzA4NDUsLTU4MTc5LDE3MjkxMwpFQzBZLDEsMzkyNDUsLTI4NjA0MCwxODY0MTcsLTEzNTA1NywxMDE3MDMsLTc2ODQ0LC01Njc4MCwzOTkwMywxNjE3NjMsMTM1MDc0LDEzODM1OCw3NjQwMCwzNTUzMiw1NTM2LDIxMDgwLDU0MzI1LDEzNzc5NSwzODI3NSwtOTAsLTM1ODA0LC0xNjE3MSwtMTI4NTMsMzg0MCwyNDEzLC0xODI4LC0xMDg4MCwtNzI4NTksLTIxNiwtNzQ3MjIsLTUzOTc2LC0zNDAwMiwzMTEwMCwyOTg0NiwtMzQyNTcsLTE5Nzk1LC0yMzQ0LC0xNDEzLC0zNDMzMyw0MzI4NSw1NDAyOSw1ODcwMywtNjA4MzksNjEyNjQsLTYyNzY2LC0xMDY4NDUsMTIsMTcwMDQyLDEyMDE0NSw5NTA0NSw3ODkwNywtNjc4MjMsNTY3MDIsNTE0NTYsMTA0NzYxLDYsLTE0Mzg3MiwtODk4NDEsNDczODMsLTEzODM5LC0xNDE2MywtNDc2NTIsMTM3Mzc0LC02MDQyLDc0LDQzMDYsLTM2ODEsLTE0MDgsLTgyNywtOTgwLDE1OTMsLTU3MiwtMjM0NiwyMjg0MSwtMTIyODIsLTg5NjcsLTU2MzUsLTMzMjYsLTEzMjQsMjI4LC0yNjM0LC0xMDA0MiwtMTUyLDE2MzksLTQ5NCwxNDksLTQ2MCwxMjg0LC0xMTQsMTQ2LDMxNjgsLTI5LDEyNDc0LDEwODg2LDk2MDUsMzYwNiw4NSw1MTQsMjIyLDM1ODcwLDE0LDQ2OTYsLTM5ODgsMzExMCwyNTksLTMwNSwxMjc5LDM2NzQsLTIsLTEwNzgsMjk5MiwxODc3LC0xMzQ2LDg4NCwtMTQyNCwzNDUsMTYyLDM1OTc4LC0xOSwtMTQ1NDUsLTE1NzksMzY2LDMxNDcsLTM1ODQsNzI2OSwtNjQwLC0zMjQwLC0zNzk0LC0xODQwLC02MTUsLTI4NjUsLTM0MTUsLTE3MjgsMTc4NSw2MTUsLTQxMTcsLTE0NDMsLTE4MCwxMjcwLDMxMDUsLTU1MjUsNDE4NywtNDYyMDAsNTEyMTgsODY2NCwyMjg2LDM2NDQyLC0xOTYzLC0yNjk2NSwtMzc5NzksLTE4NTU3LDEwNzIyNiw4MjYxMSwtMjQzNTYsNTY4MSwyMzM2NiwtMTEzMjUsMTc1OTgsLTIyMzAsLTI2MjMzLDI3NzA0LC00MDgzMywyNzQzMSwzNDk1NzgKRUIwWiwxLDQ3NTA5NCwxNzY4NjQsLTExNTI2Miw4MzUwMiwtNjI4ODEsNDc1MjgsMzUxNDEsLTI0NjY5LDUwNDk0LC0zMjgzNiwtNzg0MDIsLTM5MjY1LC0xMjg1MSw3Njg4LC0yNzY0MSwtNTUzOTEsLTEzMTY0OCwtMTgxMDEsNSwyMDcxMzIsMTE1NDcwLDY1MjUwLC0zMTIzMSwtNjgwMiwxNzM5NCw2MjY4NCw2NzA5LDEzOCwxMTk0NDQsNzM0MjMsNDg4MjcsLTM2NzIzLC0yNzQ0NiwyMjQ2MiwxMDU3NSw1MTA5NSwtMTAxMDksNjUwNzIsLTU5MTE5LC01NTk0NywtNTEwNjQsNDczMzMsLTQxNjU1LDM2NjEzLDQyMzU0LC03MCw3NjEyLDU0MDMsMzI5NCwxOTU2LC00MDExLDEwMTQsMjg2MSw2NjUwLC0xMTYsMTA3NTYyLDc5MDUxLC00NDYzNCwxODEzNCwzMDY3LDI3NTc5LC0xMzQwNTEsNDUxNSw5MSwtMTE3MjEsMTA2OTEsNjg5MCw0ODIyLDUwMTQsLTM4ODQsMjk4MCwtMTc2OSwxNjgyLDEwMzk5LDgwMTIsNTEwNSwzOTMyLDIwOTksNDg0LDcwOSw1MzMsNTY3LC0xNzQ1NCwxNTA4NSwxMjU2NiwtNjAzNyw1Nzg4LDM5MTQsLTYyMDksMjgwNiwtNDkxLDExMjc3NywyMDU2LC02Nzg5LC0yMjIwOCw0ODgwMiwxODAxNSw4MjI5NCw1MjYyLDUsLTE1MjQ1LDEyNzY3LC0xMjAwOSwtMTAwMTUsLTgwNTgsMTA4NzcsLTg1NDQsLTQ1NjUsLTg0NDYsNjQyMjYsNDA1NzEsLTE5MDE3LC04NTk3LDM0NjMyLDEwNDEsLTY1MDYxLC0zMjE0NSwtNSwxMTYyMCw3MjgsLTk0NSwtMzI2MywzNTAyLC04OTUyLDIxNDYsLTExMDkxLC0xNDg4OSwtODI5OCwtMzIwOSwtMjQyMCw2NDQsLTk3MDMsLTQzMTYsLTYwNSwyNDkxLC0xOTI5MywyMzUxLC0yNDY3LC0yMjMwLDM2NjUsNjA3LDMzNTg1LC00MDA3MCwtNjE3MCwtNDc0MywtODg2OCw2Njc1LDE4MzA2LDMzODQyLDM3ODgsLTkzNjcxLC04MDgxNSwtMTM5ODAsLTQwMDk0LC0xMzA1MiwtMjI5OTgsODYyNywtMjE1MDEsLTEwNDc0LDM5NDI3LDY5NzgwLDIzMjE4LC0zMTI4OTMsLTE2MDAyOQpFQTBaLDEsMjA3NzAsLTgyMzUwLDUzNjQ0LC0zODg2NCwyOTI2OSwtMjIxMTEsLTE2MzI5LDExNDY3LDEyMDgzLDE4MTE1LDEwMTAwMyw1MjgyMiwyMDUwNSwtNDAxNSwyNzAzOSw1Nzk4MiwxNDA0NzYsMjM2ODUsMTAsLTcwODAxLC0zNzI0NSwtMjI0NTMsODk1NSwxNTkxLC03NDcwLC0yNTk1NSwtNTY4OCwtMjYsLTYwNjc2LC0zODg4NSwtMjU4MDksMTkyNjksMTQ3OTYsLTEyMDA0LC02MDU3LC01MTU4MCwtMjE3MywtMjUxMTAsMjQ1MTIsMjQzNDcsMjM1NTIsLTIxNzAyLDIwNTA3LC0xOTYxNiwtMzYxOTEsOTUsNDA5MTEsMjgwOTIsMjEwOTEsMTYyMDYsLTE0MzQ5LDk3NzgsOTExOCwzMDI4OSw2NSwtMTIxNDcwLC03Mzg4MCwzODUwMCwtMTA2MjAsLTEyNDg3LC0zOTI3MiwxMTk4OTEsLTE3NDg4LDExNywzNTcwNiwtMjk5OTQsLTI0MTEwLC0yMDM3OCwtMTg4NTIsMTY3ODcsLTE0Nzk5LDQzNjQ4LDEyOTU1LC03MzY3MCwtNDc1NTgsLTI1NzQ0LC04MzY1LDY5OTAsMjUxNDMsLTcxMzY1LC04ODEsNzkyLDU5Njk2LC01MDQ4NiwtNDEwMTksMjMwMTMsLTk3NjcsLTE0OTkyLDE5Njc3LC0zMzY5NCwxMTAsLTU1NjAsLTEyODM3LC0zNTMsNjg0MSwtMTQzMjMsLTU3NTgsMjA4NTYsMTA3MywyNyw4MDQ4LC01NzEyLDY4LC0xMzcyLDIyMTIsLTY4MSwxMDU0LDQ2MDgsNzAxMSwtMzM4MzEsLTI1MTcyLDk3NjIsMzk4MywtMTYwODEsMjIsMzA5NDYsMjQyMTAsODIsNjAxMzgsMjc5MjQsMTQ4NDQsLTExODEsLTEyMTMyLDM4ODE3LC01NTYwNiwxNTQyMSwtNzc5MywtMjcxOCw0MDgsLTQzNzgsLTQxNzYsLTE3MjMsLTcwOCw0Mjk3LC0xMDQ5LDEzMDE5OCwtMzI4NCwzMDI2LDM2NTQsLTQyOTIsLTE3NTIsLTM5NjUwLDQ0MzY5LC0yMTA2LDczMDEsMzE0OTIsNTIxMywtMjQwMTcsLTI0ODc4LC0xMjAzMSwxMDQ0ODEsNzQxMzAsLTE1MDksMzAzOSwyMTczOCwyOTk0LDEzNzU5LDE1NzUsLTEwMDc2LDIyMTkxLC03Nzc1NywxNjk1NCwyOTY3NzMsODMxNjAsMTIwMTg2Cg==</dcc:dataBase64>
            </dcc:byteData>
          </dcc:data>
        </dcc:result>
        <dcc:result refType="cmm_residuals">
          <dcc:name>
            <dcc:content lang="en">Residuals of the fit</dcc:content>
          </dcc:name>
          <dcc:data>
            <dcc:list refType="cmm_setups plot_none">
              <dcc:name>
                <dcc:content lang="en">Setups</dcc:content>
              </dcc:name>
              <dcc:quantity refType="cmm_setup">
                <dcc:name>
                  <dcc:content lang="en">Setup</dcc:content>
                </dcc:name>
                <dcc:charsXMLList>xy-low xy-high xz-front xz-back yz-left yz-right</dcc:charsXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_stylusX">
                <dcc:name>
                  <dcc:content lang="en">Stylus X</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0 0 0 0 150 -150</si:valueXMLList>
                  <si:unitXMLList>\milli\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_stylusY">
                <dcc:name>
                  <dcc:content lang="en">Stylus Y</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0 0 150 -150 0 0</si:valueXMLList>
                  <si:unitXMLList>\milli\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_stylusZ">
                <dcc:name>
                  <dcc:content lang="en">Stylus Z</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>-80 -80 0 0 0 0</si:valueXMLList>
                  <si:unitXMLList>\milli\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_holes">
                <dcc:name>
                  <dcc:content lang="en">Holes</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>32 32 32 32 32 32</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_setupResidual">
                <dcc:name>
                  <dcc:content lang="en">RMS residual</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.21 0.18 0.18 0.21 0.19 0.18</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_setupLargestResidual">
                <dcc:name>
                  <dcc:content lang="en">Largest residual</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.48 0.39 0.46 0.49 0.43 0.48</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_reversal">
                <dcc:name>
                  <dcc:content lang="en">Largest reversal</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.70 0.90 0.60 0.70 0.70 0.80</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
            <dcc:quantity refType="cmm_residual">
              <dcc:name>
                <dcc:content lang="en">RMS residual</dcc:content>
              </dcc:name>
              <si:real>
                <si:value>0.19</si:value>
                <si:unit>\micro\metre</si:unit>
              </si:real>
            </dcc:quantity>
          </dcc:data>
        </dcc:result>
        <dcc:result refType="cmm_comparisons">
          <dcc:name>
            <dcc:content lang="en">Comparison with other instruments</dcc:content>
          </dcc:name>
          <dcc:description>
            <dcc:content lang="en">En is the difference over the root sum of squares of both expanded uncertainties; results agree if |En| ≤ 1. Along an axis, both are set to zero at the other instrument's first position.</dcc:content>
          </dcc:description>
          <dcc:data>
            <dcc:list refType="plot_points">
              <dcc:name>
                <dcc:content lang="en">EXX against: Laser interferometer</dcc:content>
              </dcc:name>
              <dcc:quantity refType="cmm_comparedPosition">
                <dcc:name>
                  <dcc:content lang="en">Position</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>100 200 300 400</si:valueXMLList>
                  <si:unitXMLList>\milli\metre</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_comparedOwn plot_y">
                <dcc:name>
                  <dcc:content lang="en">Hole plate</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>2.19 7.07 10.12 11.30</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.46 0.49 0.53 0.43</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.00</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_comparedOther plot_y">
                <dcc:name>
                  <dcc:content>Laser interferometer</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>2.16 6.99 9.96 11.43</si:valueXMLList>
                  <si:unitXMLList>\micro\metre</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.30 0.40 0.50 0.60</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_En">
                <dcc:name>
                  <dcc:content>En</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>0.05 0.13 0.22 -0.17</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
            <dcc:list refType="plot_none">
              <dcc:name>
                <dcc:content lang="en">EC0Y against: Square</dcc:content>
              </dcc:name>
              <dcc:quantity refType="cmm_comparedOwn plot_y">
                <dcc:name>
                  <dcc:content lang="en">Hole plate</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>-0.87</si:valueXMLList>
                  <si:unitXMLList>\arcsecond</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>0.32</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2.00</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_comparedOther plot_y">
                <dcc:name>
                  <dcc:content>Square</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>-0.6</si:valueXMLList>
                  <si:unitXMLList>\arcsecond</si:unitXMLList>
                  <si:measurementUncertaintyUnivariateXMLList>
                    <si:expandedMUXMLList>
                      <si:valueExpandedMUXMLList>1.0</si:valueExpandedMUXMLList>
                      <si:coverageFactorXMLList>2</si:coverageFactorXMLList>
                      <si:coverageProbabilityXMLList>0.9545</si:coverageProbabilityXMLList>
                      <si:distributionXMLList>normal</si:distributionXMLList>
                    </si:expandedMUXMLList>
                  </si:measurementUncertaintyUnivariateXMLList>
                </si:realListXMLList>
              </dcc:quantity>
              <dcc:quantity refType="cmm_En">
                <dcc:name>
                  <dcc:content>En</dcc:content>
                </dcc:name>
                <si:realListXMLList>
                  <si:valueXMLList>-0.26</si:valueXMLList>
                  <si:unitXMLList>\one</si:unitXMLList>
                </si:realListXMLList>
              </dcc:quantity>
            </dcc:list>
          </dcc:data>
        </dcc:result>
      </dcc:results>
      <dcc:measurementMetaData>
        <dcc:metaData refType="cmm_signConvention">
          <dcc:name>
            <dcc:content lang="en">Sign convention</dcc:content>
          </dcc:name>
          <dcc:convention>actual-minus-commanded</dcc:convention>
          <dcc:declaration>
            <dcc:content lang="en">An error is the actual minus the commanded or displayed position of the tool relative to the workpiece (ISO 230-1). A true position is the reading plus the error.</dcc:content>
          </dcc:declaration>
        </dcc:metaData>
        <dcc:metaData refType="cmm_compensation">
          <dcc:name>
            <dcc:content lang="en">Compensation</dcc:content>
          </dcc:name>
          <dcc:convention>off</dcc:convention>
          <dcc:declaration>
            <dcc:content lang="en">Compensation was not active during the measurement.</dcc:content>
          </dcc:declaration>
        </dcc:metaData>
        <dcc:metaData refType="cmm_chain">
          <dcc:name>
            <dcc:content lang="en">Kinematic chain</dcc:content>
          </dcc:name>
          <dcc:convention>XYZ</dcc:convention>
          <dcc:declaration>
            <dcc:content lang="en">From the workpiece to the stylus: X, Y, Z.</dcc:content>
          </dcc:declaration>
        </dcc:metaData>
      </dcc:measurementMetaData>
    </dcc:measurementResult>
  </dcc:measurementResults>
</dcc:digitalCalibrationCertificate>
